package dev.muster.verify.internal.synthesis;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.unstable.execution.Contributions;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.Counter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Where each subformula of a positive normal form holds when the team runs in lockstep. */
final class LockstepTruth {
  private final TeamTimeline timeline;
  private final boolean hasDeadlines;
  private final Map<Formula, boolean[]> values = new HashMap<>();

  /** With deadlines, an until holds only if it is met as soon as the monitors ask. */
  LockstepTruth(Formula formula, PlanCounts counts, TeamTimeline timeline, boolean hasDeadlines) {
    this.timeline = timeline;
    this.hasDeadlines = hasDeadlines;
    for (Formula part : formula.subformulas()) {
      values.put(part, part instanceof Count count ? reached(count, counts) : evaluate(part));
    }
  }

  boolean holds(Formula part, int time) {
    return requireNonNull(values.get(part))[timeline.positionOf(time)];
  }

  /** The last time worth looking at to meet an until that arises at this one. */
  int deadline(int time) {
    return hasDeadlines ? timeline.endOfLap(time) + timeline.period() : time + timeline.length();
  }

  private boolean[] reached(Count count, PlanCounts counts) {
    Contributions contributions = counts.of(Counter.of(count));
    return each(time -> contributions.count(share -> share.holds(time, true)) >= count.minimum());
  }

  private boolean[] evaluate(Formula part) {
    if (!(part instanceof Operation operation)) {
      return each(time -> part.equals(Constant.TRUE));
    }
    List<Formula> operands = operation.operands();
    IntPredicate left = time -> holds(operation.first(), time);
    IntPredicate right = time -> holds(operation.last(), time);
    return switch (operation.operator()) {
      case AND -> each(time -> operands.stream().allMatch(operand -> holds(operand, time)));
      case OR -> each(time -> operands.stream().anyMatch(operand -> holds(operand, time)));
      case NEXT -> each(time -> left.test(time + 1));
      case UNTIL -> {
        int[] distances = distances(left, right);
        yield each(time -> distances[time] <= deadline(time) - time);
      }
      case RELEASE -> {
        int[] distances = distances(left.negate(), right.negate());
        yield each(time -> distances[time] == Integer.MAX_VALUE);
      }
      default -> throw new IllegalArgumentException("not in positive normal form: " + part);
    };
  }

  /** The steps to the nearest goal along times that are open. The second pass crosses the seam. */
  private int[] distances(IntPredicate open, IntPredicate goal) {
    int[] distances = new int[timeline.length()];
    Arrays.fill(distances, Integer.MAX_VALUE);
    for (int pass = 0; pass < 2; pass++) {
      for (int time = distances.length - 1; time >= 0; time--) {
        int rest = distances[timeline.positionOf(time + 1)];
        if (goal.test(time)) {
          distances[time] = 0;
        } else if (open.test(time) && rest < Integer.MAX_VALUE) {
          distances[time] = rest + 1;
        }
      }
    }
    return distances;
  }

  private boolean[] each(IntPredicate holds) {
    boolean[] result = new boolean[timeline.length()];
    for (int time = 0; time < result.length; time++) {
      result[time] = holds.test(time);
    }
    return result;
  }
}
