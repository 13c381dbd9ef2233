/** The commands, for programs that start them. */
@NullMarked
package dev.muster.cli.unstable;

import org.jspecify.annotations.NullMarked;
