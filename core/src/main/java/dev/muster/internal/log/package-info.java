/** Logs of commits, from a replay, a counterexample or real robots. */
@NullMarked
package dev.muster.internal.log;

import org.jspecify.annotations.NullMarked;
