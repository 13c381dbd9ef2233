/** Decides what a plan's executions can do, over all travel times within the robots' deviations. */
@NullMarked
package dev.muster.verify.unstable.zones;

import org.jspecify.annotations.NullMarked;
