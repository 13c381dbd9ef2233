package dev.muster.sim.internal.log;

import dev.muster.plan.Plan;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Stalls;
import dev.muster.unstable.execution.BuiltInTravelTimes;
import dev.muster.unstable.execution.Instants;
import dev.muster.unstable.execution.MeasuredFactors;
import dev.muster.unstable.execution.MoveConditions;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.motion.Messaging;
import dev.muster.world.Extent;
import java.util.Optional;
import java.util.function.Predicate;

/** How long a scenario lets the steps of a plan take. */
final class StepLimits {
  private final Scenario scenario;
  private final Plan plan;
  private final MoveConditions conditions;
  private final Optional<Extent> samples;
  private final double longestNews;

  StepLimits(Scenario scenario, MoveConditions conditions) {
    this.scenario = scenario;
    this.conditions = conditions;
    plan = conditions.plan();
    samples =
        BuiltInTravelTimes.of(scenario) instanceof MeasuredFactors measured
            ? Optional.of(measured.range())
            : Optional.empty();
    longestNews = Messaging.longestNews(scenario);
  }

  /** For the way from the step with this counter. */
  MoveConditions.Conditions conditions(int robot, long counter) {
    int steps = plan.routes().get(robot).steps().size();
    return conditions.of(robot, new Lasso(plan.prefix(), steps).positionOf(counter));
  }

  private Extent factors(int robot, long counter) {
    MoveConditions.Conditions move = conditions(robot, counter);
    return samples
        .filter(range -> !move.zoned())
        .orElseGet(() -> new Extent(move.deviation().low(), move.deviation().high()));
  }

  double nominal(int robot, long counter) {
    return plan.stepAt(robot, counter).duration();
  }

  double shortest(int robot, long counter) {
    return nominal(robot, counter) * factors(robot, counter).low();
  }

  double longestTravel(int robot, long counter) {
    return nominal(robot, counter) * factors(robot, counter).high()
        + plan.stepAt(robot, counter).slack();
  }

  /** With a random stall, and the wait for news. */
  double longest(int robot, long counter) {
    Stalls stalls = conditions(robot, counter).stalls();
    return longestTravel(robot, counter)
        + (stalls.canHappen() ? stalls.duration().high() : 0)
        + longestNews;
  }

  /** Whether a step that took this long may have stalled, and cannot have been travel alone. */
  boolean suggestsStall(int robot, long counter, double time) {
    Stalls stalls = conditions(robot, counter).stalls();
    return stalls.canHappen()
        && Instants.nearest(time - nominal(robot, counter) * factors(robot, counter).high()) > 0
        && Instants.nearest(time - shortest(robot, counter) - stalls.duration().low()) >= 0;
  }

  /** How much of a stretch of time the scripted standstills of some robots take, added up. */
  double scripted(Predicate<String> robots, double from, double to) {
    double sum = 0;
    for (Delays.Standstill standstill : scenario.delays().scripted()) {
      if (robots.test(standstill.robot())) {
        sum +=
            Math.max(
                0,
                Math.min(to, standstill.time() + standstill.duration())
                    - Math.max(from, standstill.time()));
      }
    }
    return sum;
  }

  /** Whether a wait may end later than the commit that it awaits. */
  boolean newsIsLate() {
    return longestNews > 0;
  }
}
