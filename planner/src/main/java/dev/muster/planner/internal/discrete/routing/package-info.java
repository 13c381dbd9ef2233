/** Shortest paths in space and time, for one robot at a time among the others. */
@NullMarked
package dev.muster.planner.internal.discrete.routing;

import org.jspecify.annotations.NullMarked;
