/** Finds the few waits that make a plan which works in lockstep work for all travel times. */
@NullMarked
package dev.muster.planner.internal.synchronize;

import org.jspecify.annotations.NullMarked;
