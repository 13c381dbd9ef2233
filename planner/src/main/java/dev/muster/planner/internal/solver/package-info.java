/**
 * One solver-neutral {@link dev.muster.planner.internal.solver.Model}, and the back ends that solve
 * it. Planners enter through {@link dev.muster.planner.internal.solver.Solver}.
 */
@NullMarked
package dev.muster.planner.internal.solver;

import org.jspecify.annotations.NullMarked;
