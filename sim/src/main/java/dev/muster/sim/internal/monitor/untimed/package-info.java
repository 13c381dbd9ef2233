/** Monitors for requirements without time bounds: counts kept incrementally, read by automata. */
@NullMarked
package dev.muster.sim.internal.monitor.untimed;

import org.jspecify.annotations.NullMarked;
