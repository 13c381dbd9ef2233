/** Large directed graphs in primitive arrays. */
@NullMarked
package dev.muster.planner.internal.graph;

import org.jspecify.annotations.NullMarked;
