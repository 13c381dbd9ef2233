package dev.muster.sim.run;

import dev.muster.scenario.Scenario;
import dev.muster.unstable.motion.PassingOrder;
import java.util.List;
import java.util.Optional;

/**
 * What a log shows.
 *
 * @param deviations a line for each robot that has made a step of a plan
 * @param toleranceAdvice names a tolerance under which the log has fewer faults
 */
public record LogOutcome(
    RunResult result, List<String> deviations, Optional<String> toleranceAdvice) {
  /** Whether the scenario's bodies must not overlap, and the log does not show where they were. */
  public boolean leavesBodiesUnjudged(Scenario scenario) {
    return PassingOrder.isNeeded(scenario)
        && scenario.robots().size() > 1
        && Double.isNaN(result.output().closestApproach());
  }
}
