/** The entry point, which lists the commands and turns errors into exit codes. */
@NullMarked
package dev.muster.cli.internal;

import org.jspecify.annotations.NullMarked;
