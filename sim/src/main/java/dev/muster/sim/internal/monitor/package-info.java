/** Online monitors, whose memory does not grow with the length of a run. */
@NullMarked
package dev.muster.sim.internal.monitor;

import org.jspecify.annotations.NullMarked;
