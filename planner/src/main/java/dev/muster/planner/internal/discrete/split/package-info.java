/** Splits a mission into what each robot visits and what the team keeps to, and plans the parts. */
@NullMarked
package dev.muster.planner.internal.discrete.split;

import org.jspecify.annotations.NullMarked;
