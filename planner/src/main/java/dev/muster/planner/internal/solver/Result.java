package dev.muster.planner.internal.solver;

import dev.muster.error.LimitException;
import java.util.List;
import java.util.Optional;

/** How a solve ended. */
public sealed interface Result {
  /** A best solution. Without an objective, any solution is one. */
  record Optimal(Solution solution) implements Result {}

  /** A solution that was not proven best before a limit was reached. */
  record Feasible(Solution solution) implements Result {}

  /**
   * Proven: there is no solution.
   *
   * @param core assumptions that suffice for the proof, not always the fewest
   */
  record Infeasible(List<Integer> core) implements Result {}

  /** Stopped without an answer. The reason is a sentence for the user. */
  record Limit(String reason) implements Result {}

  /** The solution, if there is one, best or not. */
  default Optional<Solution> found() {
    if (this instanceof Optimal optimal) {
      return Optional.of(optimal.solution());
    }
    return this instanceof Feasible feasible ? Optional.of(feasible.solution()) : Optional.empty();
  }

  /** Throws a {@link LimitException} for any limit but that of the budget. */
  default Result unlessStopped() {
    if (this instanceof Limit limit && !limit.reason().equals(Session.BUDGET_SPENT)) {
      throw new LimitException(limit.reason());
    }
    return this;
  }
}
