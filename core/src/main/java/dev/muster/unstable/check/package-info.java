/** Checks of a plan against its world and its mission, which share no code with any planner. */
@NullMarked
package dev.muster.unstable.check;

import org.jspecify.annotations.NullMarked;
