/** One class for each command. */
@NullMarked
package dev.muster.cli.internal.command;

import org.jspecify.annotations.NullMarked;
