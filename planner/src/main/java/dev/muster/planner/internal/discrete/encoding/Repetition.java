package dev.muster.planner.internal.discrete.encoding;

import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.solver.Model;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One of several values at each step of a lasso, continued past the horizon: rows (5a, b). */
final class Repetition {
  private final Model model;
  private final LoopChoice loop;
  private final List<int[]> steps = new ArrayList<>();

  /** Takes the literals of each step up to the horizon, of which exactly one must hold. */
  Repetition(Model model, LoopChoice loop, IntFunction<int[]> literalsAt) {
    this.model = model;
    this.loop = loop;
    IntStream.range(0, loop.horizon()).mapToObj(literalsAt).forEach(steps::add);
    if (loop.fixed().isEmpty()) {
      repeatInto(literalsAt.apply(loop.horizon()));
    }
  }

  /** The literal of the value at that step holds. Beyond the horizon, others may hold too. */
  int[] at(int step) {
    while (step >= steps.size()) {
      loop.fixed()
          .ifPresentOrElse(
              lasso -> steps.add(steps.get(lasso.positionOf(steps.size()))),
              () -> repeatInto(model.bools(steps.get(0).length)));
    }
    return steps.get(step);
  }

  private void repeatInto(int[] next) {
    for (int start = 0; start < loop.horizon(); start++) {
      int[] repeated = steps.get(new Lasso(start, loop.horizon()).positionOf(steps.size()));
      for (int value = 0; value < repeated.length; value++) {
        model.clause(-loop.startsAt(start), -repeated[value], next[value]);
      }
    }
    steps.add(next);
  }
}
