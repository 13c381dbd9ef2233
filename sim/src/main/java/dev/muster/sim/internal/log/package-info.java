/** Logs of commits and of positions, from replays, counterexamples and real robots. */
@NullMarked
package dev.muster.sim.internal.log;

import org.jspecify.annotations.NullMarked;
