/** The execution rule: local counters, travel times, and who may commit when. */
@NullMarked
package dev.muster.sim.internal.rules;

import org.jspecify.annotations.NullMarked;
