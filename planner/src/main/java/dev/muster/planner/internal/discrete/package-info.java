/** Counting missions on graphs and grids: the methods, and the order in which they are tried. */
@NullMarked
package dev.muster.planner.internal.discrete;

import org.jspecify.annotations.NullMarked;
