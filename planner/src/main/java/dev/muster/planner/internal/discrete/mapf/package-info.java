/** Multi-agent path finding: moves a team from rest to rest, with no knowledge of formulas. */
@NullMarked
package dev.muster.planner.internal.discrete.mapf;

import org.jspecify.annotations.NullMarked;
