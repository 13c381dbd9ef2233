package dev.muster.planner.internal.discrete;

import dev.muster.plan.Plan;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import dev.muster.unstable.text.Words;

/**
 * Paths, with the method that found them.
 *
 * @param proven whether no plan has a shorter period, or parks sooner
 */
record StepSolution(TeamPaths paths, Method method, boolean proven) {
  Plan toPlan(GraphProblem problem) {
    return problem
        .horizon()
        .map(paths::unrolledTo)
        .orElse(paths)
        .toPlan(problem.team())
        .withFact("encoding", Words.keyword(method))
        .withFact(GraphPlanning.PROVEN_SHORTEST, proven);
  }
}
