/**
 * Planning for swarms: flows of identical robots, in a model whose size is free of their number.
 */
@NullMarked
package dev.muster.planner.internal.discrete.aggregate;

import org.jspecify.annotations.NullMarked;
