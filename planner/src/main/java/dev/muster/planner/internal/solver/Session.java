package dev.muster.planner.internal.solver;

/**
 * Repeated solves of one model. The SAT back end keeps what it has learnt; the others start afresh.
 */
public interface Session {
  /** A budget that never runs out. */
  long UNLIMITED = Long.MAX_VALUE;

  /** The reason that a {@link Result.Limit} gives when it was the budget that ran out. */
  String BUDGET_SPENT = "The solver's search budget ran out.";

  /**
   * Solves with the assumptions taken as true, for this solve only.
   *
   * @param budget the conflicts, or branch-and-bound nodes, after which to give up. Unlike a time
   *     limit it gives the same result on every machine.
   */
  Result solveWithin(long budget, int... assumptions);

  default Result solve(int... assumptions) {
    return solveWithin(UNLIMITED, assumptions);
  }
}
