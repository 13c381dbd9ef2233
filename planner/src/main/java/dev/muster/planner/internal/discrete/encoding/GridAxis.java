package dev.muster.planner.internal.discrete.encoding;

import dev.muster.planner.internal.cltl.LoopChoice;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One coordinate of one robot on a grid: a Boolean for each of its values at each step. */
final class GridAxis {
  private final Model model;
  private final Repetition values;
  private final int size;

  GridAxis(Model model, int size, int start, LoopChoice loop) {
    this.model = model;
    this.size = size;
    this.values = new Repetition(model, loop, step -> exactlyOneOf(start - step, start + step));
    for (int step = 0; step < loop.horizon(); step++) {
      for (int value = 0; value < size; value++) {
        model.clauseIf(is(step, value), near(step + 1, value));
        model.clauseIf(is(step + 1, value), near(step, value));
      }
    }
  }

  int is(int step, int value) {
    return value < 0 || value >= size ? Model.FALSE : values.at(step)[value];
  }

  /** A literal that is forced if this coordinate at one step equals another's at another. */
  int meets(int step, GridAxis other, int otherStep) {
    int same = model.bool();
    for (int value = 0; value < size; value++) {
      model.clause(-is(step, value), -other.is(otherStep, value), same);
    }
    return same;
  }

  /** A literal that holds exactly if the coordinate is the same at this step and the next. */
  int rests(int step) {
    int rests = meets(step, this, step + 1);
    for (int value = 0; value < size; value++) {
      model.clause(-rests, -is(step, value), is(step + 1, value));
    }
    return rests;
  }

  int read(Solution solution, int step) {
    return IntStream.range(0, size)
        .filter(value -> solution.holds(is(step, value)))
        .findFirst()
        .orElseThrow();
  }

  private int[] near(int step, int value) {
    return new int[] {is(step, value - 1), is(step, value), is(step, value + 1)};
  }

  private int[] exactlyOneOf(int least, int most) {
    int[] literals = new int[size];
    Arrays.setAll(literals, value -> least <= value && value <= most ? model.bool() : Model.FALSE);
    model.clause(literals);
    model.atMost(1, literals);
    return literals;
  }
}
