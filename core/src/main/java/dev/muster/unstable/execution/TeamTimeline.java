package dev.muster.unstable.execution;

import dev.muster.error.LimitException;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.unstable.logic.Lasso;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The steps of a team in lockstep: the prefix, then as many laps as its routes take to repeat. */
public record TeamTimeline(int prefix, int period, int cycle) {
  private static final long MOST_ROBOT_STEPS = 5_000_000;

  public static TeamTimeline of(Plan plan) {
    return of(plan, IntStream.range(0, plan.routes().size()).toArray());
  }

  /** The timeline of some of the robots. */
  public static TeamTimeline of(Plan plan, int[] robots) {
    long cycle = plan.period();
    for (int robot : robots) {
      cycle = ArithmeticUtils.lcm(cycle, plan.routes().get(robot).steps().size() - plan.prefix());
      if (cycle > plan.period() && cycle * robots.length > MOST_ROBOT_STEPS) {
        throw new LimitException(
            "The routes have so many different lengths that together they take too long to repeat.");
      }
    }
    return new TeamTimeline(plan.prefix(), plan.period(), (int) cycle);
  }

  public int length() {
    return prefix + cycle;
  }

  /**
   * The plan with every route written out to this length, from the steps given by robot and
   * counter.
   */
  public Plan writeOut(Plan plan, BiFunction<Integer, Integer, Step> steps) {
    return plan.withRoutes(
        IntStream.range(0, plan.routes().size())
            .mapToObj(
                robot ->
                    new Route(
                        plan.routes().get(robot).robot(),
                        IntStream.range(0, length())
                            .mapToObj(step -> steps.apply(robot, step))
                            .toList()))
            .toList());
  }

  public Lasso lasso() {
    return new Lasso(prefix, length());
  }

  public int positionOf(int time) {
    return lasso().positionOf(time);
  }

  /** The anchor time that ends the lap in which this time lies. */
  public int endOfLap(int time) {
    return time <= prefix ? prefix : time + Math.floorMod(prefix - time, period);
  }
}
