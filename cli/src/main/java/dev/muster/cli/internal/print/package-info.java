/** Prints single runs as they happen. */
@NullMarked
package dev.muster.cli.internal.print;

import org.jspecify.annotations.NullMarked;
