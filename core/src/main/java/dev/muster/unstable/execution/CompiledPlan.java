package dev.muster.unstable.execution;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A checked plan with what the simulator asks at every step in arrays. Shared by all runs. */
public final class CompiledPlan {
  private final Plan plan;

  /** The number of each robot's first step; one more entry ends the last robot's. */
  private final int[] firstStep;

  /** Robots with equal times share their arrays, which keeps a large team's in the cache. */
  private final double[][] durations;

  private final double[][] slacks;
  private final BitSet leaves = new BitSet();

  private long lastMove;

  public CompiledPlan(Plan plan) {
    this.plan = plan;
    List<Route> routes = plan.routes();

    firstStep = new int[routes.size() + 1];
    for (int robot = 0; robot < routes.size(); robot++) {

      firstStep[robot + 1] = firstStep[robot] + routes.get(robot).steps().size();
    }
    durations = timesOf(routes, Step::duration);
    slacks = timesOf(routes, Step::slack);
    for (int robot = 0; robot < routes.size(); robot++) {
      List<Step> steps = routes.get(robot).steps();
      for (int index = 0; index < steps.size(); index++) {
        if (!steps.get(index).position().equals(steps.get(next(robot, index)).position())) {
          leaves.set(indexOf(robot, index));
          lastMove = Math.max(lastMove, index < plan.prefix() ? index + 1 : Long.MAX_VALUE);
        }
      }
    }
  }

  private static double[][] timesOf(List<Route> routes, ToDoubleFunction<Step> time) {
    Map<DoubleArrayList, double[]> distinct = new HashMap<>();
    return routes.stream()
        .map(route -> route.steps().stream().mapToDouble(time).toArray())
        .map(times -> distinct.computeIfAbsent(DoubleArrayList.wrap(times), key -> times))
        .toArray(double[][]::new);
  }

  public Plan plan() {
    return plan;
  }

  /** The index in a robot's route of the step that follows this one; after −1 comes 0. */
  public int next(int robot, int step) {
    return step + 1 < length(robot) ? step + 1 : plan.prefix();
  }

  /** The index in a robot's route of the step that has this local counter. */
  public int stepOf(int robot, long counter) {
    return new Lasso(plan.prefix(), length(robot)).positionOf(counter);
  }

  /** Numbers the steps of all routes, one route after another. */
  public int indexOf(int robot, int step) {
    return firstStep[robot] + step;
  }

  public double duration(int robot, int step) {
    return durations[robot][step];
  }

  /** The time from this step to the next in the timetable. */
  public double allowance(int robot, int step) {
    return durations[robot][step] + slacks[robot][step];
  }

  /** Whether the next step is somewhere else. */
  public boolean leaves(int robot, int step) {
    return leaves.get(indexOf(robot, step));
  }

  /** Whether no robot moves after the prefix. */
  public boolean parks() {
    return lastMove < Long.MAX_VALUE;
  }

  /** The anchor time from which no robot moves any more; the greatest long if there is none. */
  public long parkedFrom() {
    return lastMove;
  }

  /** When the slowest robot reaches this counter, by the timetable. */
  public double plannedTime(long counter) {
    double latest = 0;
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      int reached = stepOf(robot, counter);
      int cycleLength = length(robot) - plan.prefix();
      long wholeCycles = (counter - reached) / cycleLength;
      double time = 0;
      for (int step = 0; step < length(robot); step++) {
        long passes = (step < reached ? 1 : 0) + (step < plan.prefix() ? 0 : wholeCycles);
        time += (double) passes * allowance(robot, step);
      }
      latest = Math.max(latest, time);
    }
    return latest;
  }

  private int length(int robot) {
    return firstStep[robot + 1] - firstStep[robot];
  }
}
