package dev.muster.planner.internal.cltl;

import dev.muster.error.LimitException;
import dev.muster.internal.logic.Lasso;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.solver.Result;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Searches loop starts and horizons for a motion that meets the mission.
 *
 * <p>A model with a fixed loop start is smaller and far easier, so a few are tried first. Only the
 * model with a free start can show that there is no plan. It speaks for all shorter horizons too,
 * since unrolling its loop makes a plan longer. Effort is counted in solver conflicts, not in
 * seconds, so the result is the same on every machine.
 *
 * @param <T> the motion that the encoding reads from a solution
 */
public final class LassoSearch<T> {
  private static final long BUDGET = 5_000;
  private static final int SHORTEST_HORIZON = 4;

  private final PlanningProblem problem;
  private final Encoding<T> encoding;
  private final Solver solver;
  private final int tau;

  /** The longest horizon within which there is known to be no plan. */
  private int refuted;

  public LassoSearch(PlanningProblem problem, Encoding<T> encoding, Solver solver, int tau) {
    this.problem = problem;
    this.encoding = encoding;
    this.solver = solver;
    this.tau = tau;
  }

  /** Horizons that grow by half, from one that is worth trying up to the longest. */
  public static List<Integer> growing(int shortest, int longest) {
    List<Integer> horizons = new ArrayList<>();
    for (int horizon = Math.max(SHORTEST_HORIZON, shortest);
        horizon < longest;
        horizon += horizon / 2) {
      horizons.add(horizon);
    }
    horizons.add(longest);
    return horizons;
  }

  /** Tries the ascending horizons in turn, and decides the last one however long that takes. */
  public PlanOutcome decide(List<Integer> horizons, Function<T, Plan> finish) {
    int longest = horizons.get(horizons.size() - 1);
    try {
      Optional<T> found = tryBriefly(horizons);
      for (long budget = 4 * BUDGET; found.isEmpty() && refuted < longest; budget *= 4) {
        found = tryHorizon(longest, budget);
      }
      return found.isPresent()
          ? new PlanOutcome.Found(finish.apply(found.get()))
          : new PlanOutcome.Impossible(impossibility());
    } catch (LimitException limit) {
      String known = refuted == 0 ? "" : " " + noPlan();
      return new PlanOutcome.LimitReached(limit.getMessage() + known);
    }
  }

  /** Spends a bounded effort on each of the ascending horizons. Finding nothing proves nothing. */
  public Optional<T> tryBriefly(List<Integer> horizons) {
    for (int horizon : horizons) {
      Optional<T> found = tryHorizon(horizon, BUDGET);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<T> tryHorizon(int horizon, long budget) {
    for (int start : new LinkedHashSet<>(List.of(horizon / 5, horizon / 2))) {
      Optional<T> found = attempt(Loop.of(new Lasso(start, horizon)), budget);
      if (found.isPresent()) {
        return found;
      }
    }
    return attempt(Loop.free(horizon), 2 * budget);
  }

  private Optional<T> attempt(Loop loop, long budget) {
    problem.deadline().check();
    LassoModel<T> model = new LassoModel<>(encoding, loop);
    Result result = model.requireAll(solver).solveWithin(budget);
    if (result instanceof Result.Infeasible && loop.start().isEmpty()) {
      refuted = Math.max(refuted, loop.horizon());
    }
    return result.found().map(model::read);
  }

  private String impossibility() {
    String conflict =
        Conflict.explain(problem.scenario().mission(), encoding, refuted, problem.deadline());
    String caveat =
        tau == 0
            ? ""
            : " That encoding is sufficient for robustness but not necessary; a smaller planner.tau asks for less.";
    return noPlan() + caveat + " " + conflict + " A larger planner.horizon looks further.";
  }

  private String noPlan() {
    String scope = tau == 0 ? "" : " in the robust encoding for tau = " + tau;
    return "There is no plan within horizon " + refuted + scope + ".";
  }
}
