/** What all commands share: the terminal, exit codes and the scenario argument. */
@NullMarked
package dev.muster.cli.internal.shell;

import org.jspecify.annotations.NullMarked;
