/** Judges commits, wherever they come from: laps, collisions, verdicts and faults. */
@NullMarked
package dev.muster.sim.internal.runs;

import org.jspecify.annotations.NullMarked;
