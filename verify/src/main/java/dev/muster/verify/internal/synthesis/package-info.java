/** Finds the few waits that make a plan which works in lockstep work for all travel times. */
@NullMarked
package dev.muster.verify.internal.synthesis;

import org.jspecify.annotations.NullMarked;
