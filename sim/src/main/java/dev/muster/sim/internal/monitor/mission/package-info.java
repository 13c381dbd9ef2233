/** Gives each requirement of a mission to the kind of monitor that suits it. */
@NullMarked
package dev.muster.sim.internal.monitor.mission;

import org.jspecify.annotations.NullMarked;
