package dev.muster.unstable.motion;

import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The holds of a plan in arrays, in the order in which each robot meets them. Shared between
 * threads.
 */
public final class Holds {
  private final int prefix;

  /** For each robot and step, the number of its first hold; one more entry ends the last step's. */
  private final int[][] first;

  final double[] at;
  final int[] awaited;
  final int[] offset;
  final double[] past;

  /** Collects the holds of one way, in their order, as those of robot 0 in a plan of one step. */
  public static final class Way {
    private static final Holds EMPTY = new Holds(new Way());

    private final DoubleArrayList at = new DoubleArrayList();
    private final IntArrayList awaited = new IntArrayList();
    private final IntArrayList offset = new IntArrayList();
    private final DoubleArrayList past = new DoubleArrayList();

    /** As in a {@link Hold}. */
    public void add(double share, int other, int steps, double otherShare) {
      at.add(share);
      awaited.add(other);
      offset.add(steps);
      past.add(otherShare);
    }

    /** Gives them, and begins the next way. */
    public Holds finish() {
      Holds holds = at.isEmpty() ? EMPTY : new Holds(this);
      at.clear();
      awaited.clear();
      offset.clear();
      past.clear();
      return holds;
    }
  }

  private Holds(Way way) {
    prefix = 0;
    first = new int[][] {{0, way.at.size()}};
    at = way.at.toDoubleArray();
    awaited = way.awaited.toIntArray();
    offset = way.offset.toIntArray();
    past = way.past.toDoubleArray();
  }

  private Holds(Plan plan) {
    prefix = plan.prefix();
    Map<String, Integer> robots = new HashMap<>();
    plan.routes().forEach(route -> robots.put(route.robot(), robots.size()));
    first = new int[robots.size()][];
    List<Hold> all = new ArrayList<>();
    for (int robot = 0; robot < first.length; robot++) {
      List<Step> steps = plan.routes().get(robot).steps();
      first[robot] = new int[steps.size() + 1];
      first[robot][0] = all.size();
      for (int step = 0; step < steps.size(); step++) {
        if (!steps.get(step).holds().isEmpty()) {
          steps.get(step).holds().stream()
              .sorted(Comparator.comparingDouble(Hold::at))
              .forEach(all::add);
        }
        first[robot][step + 1] = all.size();
      }
    }
    at = all.stream().mapToDouble(Hold::at).toArray();
    awaited = all.stream().map(Hold::robot).mapToInt(robots::get).toArray();
    offset = all.stream().mapToInt(Hold::offset).toArray();
    past = all.stream().mapToDouble(Hold::past).toArray();
  }

  /**
   * Those that a strategy obeys: the written ones under the waits execution, and under lockstep or
   * a bounded spread whichever bodies need besides.
   */
  public static Optional<Holds> of(Scenario scenario, Strategy strategy, Plan plan, int tau) {
    Optional<Plan> held =
        switch (strategy.execution()) {
          case WAITS, REORDER -> Optional.of(plan);
          case LOCKSTEP, BOUNDED ->
              PassingOrder.isNeeded(scenario)
                  ? Optional.of(
                      PassingOrder.required(scenario, plan)
                          .withHolds(strategy.execution() == Execution.BOUNDED ? tau : 0))
                  : Optional.empty();
          case FREE, PERIODIC, TIMETABLE, PLUGIN -> Optional.empty();
        };
    return held.flatMap(Holds::writtenIn);
  }

  /** Empty if the plan has none. */
  public static Optional<Holds> writtenIn(Plan plan) {
    return Optional.of(new Holds(plan)).filter(holds -> holds.at.length > 0);
  }

  /** The number of the first hold of the step with this index. That of the next index ends them. */
  int first(int robot, int step) {
    return first[robot][step];
  }

  int stepOf(int robot, long counter) {
    return new Lasso(prefix, first[robot].length - 1).positionOf(counter);
  }

  /**
   * The robots for which one stands at this share of its way.
   *
   * @param position of each robot: its counter, plus the share of its way that it has done
   */
  public IntStream awaitedBy(int robot, long counter, double share, IntToDoubleFunction position) {
    int step = stepOf(robot, counter);
    return IntStream.range(first(robot, step), first(robot, step + 1))
        .filter(hold -> Math.abs(at[hold] - share) <= Geometry.TOLERANCE)
        .filter(
            hold ->
                position.applyAsDouble(awaited[hold])
                    < (double) (counter + offset[hold]) + past[hold])
        .map(hold -> awaited[hold])
        .distinct();
  }
}
