package dev.muster.planner.internal.cltl;

import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.unstable.logic.Lasso;
import java.util.Arrays;
import java.util.Optional;

/** The variables of a model that say where the loop starts: row (5c) of the paper. */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
public record LoopChoice(Loop loop, int[] startsAt) {
  public LoopChoice(Model model, Loop loop) {
    this(loop, new int[loop.horizon()]);
    Arrays.fill(startsAt, Model.FALSE);
    if (loop.fixed().isPresent()) {
      startsAt[loop.fixed().get().prefix()] = Model.TRUE;
    } else if (loop.closes()) {
      Arrays.setAll(startsAt, step -> model.bool());
      model.clause(startsAt);
      model.atMost(1, startsAt);
    }
  }

  public int horizon() {
    return loop.horizon();
  }

  /** The lasso, if the solver has no choice. */
  public Optional<Lasso> fixed() {
    return loop.fixed();
  }

  /** The literal that holds when the step after the last is this one. It may be a constant. */
  public int startsAt(int step) {
    return startsAt[step];
  }

  Lasso chosen(Solution solution) {
    int start = 0;
    while (!solution.holds(startsAt[start])) {
      start++;
    }
    return new Lasso(start, horizon());
  }
}
