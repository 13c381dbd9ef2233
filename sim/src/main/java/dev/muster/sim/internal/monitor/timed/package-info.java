/** The monitor of timed requirements. Its memory depends on their horizon alone. */
@NullMarked
package dev.muster.sim.internal.monitor.timed;

import org.jspecify.annotations.NullMarked;
