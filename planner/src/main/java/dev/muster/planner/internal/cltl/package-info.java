/**
 * Counting LTL on lassos of bounded length, whatever the robots' dynamics: the mission as a
 * circuit, the search over loops and horizons, and the explanation when there is no plan.
 */
@NullMarked
package dev.muster.planner.internal.cltl;

import org.jspecify.annotations.NullMarked;
