package dev.muster.planner.internal.cltl;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.solver.Result;
import dev.muster.planner.internal.solver.Session;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.unstable.logic.Lasso;
import java.util.Optional;

/**
 * An allowance of work for a series of solves. Work is a model's size times the solver's conflicts
 * or nodes, not seconds, so the series ends at the same point on every machine.
 */
public final class Effort {
  /** Writing and loading a model takes about as long as so many conflicts in it. */
  private static final long SETUP = 300;

  private static final long FIRST_SLICE = 100;

  private final Solver solver;
  private long left;
  private boolean refuted;

  public Effort(Solver solver, long work) {
    this.solver = solver;
    this.left = work;
  }

  /** Whether there is enough left to begin on a model of this size. */
  public boolean affords(long size) {
    return size <= left / (SETUP + FIRST_SLICE);
  }

  /** Takes off the work of something other than a solve. */
  public void spend(long work) {
    left -= work;
  }

  /** Whether the last attempt proved that its model has no solution. */
  public boolean refutedLast() {
    return refuted;
  }

  /**
   * A motion on the lasso that meets the mission, if one is found within the budget and allowance.
   *
   * @throws LimitException at the time limit, or if the model is too large
   */
  public <T> Optional<T> attempt(Encoding<T> encoding, Lasso lasso, long size, long budget) {
    refuted = false;
    if (!affords(size)) {
      return Optional.empty();
    }
    spend(size * SETUP);
    LassoModel<T> model = new LassoModel<>(encoding, Loop.of(lasso));
    Session session = solver.open(model.requireAll());
    // A solver does not tell what it has used, so its budget is handed out in growing slices.
    for (long used = 0; used < budget && left > 0; ) {
      long slice = Math.min(Math.max(FIRST_SLICE, used / 2), budget - used);
      used += slice;
      spend(size * slice);
      Result result = session.solveWithin(slice).unlessStopped();
      if (!(result instanceof Result.Limit)) {
        refuted = result instanceof Result.Infeasible;
        return result.found().map(model::read);
      }
    }
    return Optional.empty();
  }
}
