package dev.muster.planning;

import dev.muster.plan.Plan;
import dev.muster.scenario.Strategy;
import java.util.Optional;

/**
 * A strategy with its checked plan, ready to be simulated.
 *
 * @param guarantee why the strategy keeps the mission by construction, if it does
 * @param withdrawal why a guarantee of its planner does not hold in this scenario, if that is so
 * @param keptWaits present if robots may swap their passing order: the plan with only the waits
 *     that they keep all the same
 */
public record PlannedStrategy(
    Strategy strategy,
    Planner planner,
    Plan plan,
    double planningSeconds,
    Optional<String> guarantee,
    Optional<String> withdrawal,
    Optional<Plan> keptWaits) {
  public PlannedStrategy(
      Strategy strategy,
      Planner planner,
      Plan plan,
      double planningSeconds,
      Optional<String> guarantee,
      Optional<String> withdrawal) {
    this(strategy, planner, plan, planningSeconds, guarantee, withdrawal, Optional.empty());
  }

  public PlannedStrategy(
      Strategy strategy,
      Planner planner,
      Plan plan,
      double planningSeconds,
      Optional<String> guarantee) {
    this(strategy, planner, plan, planningSeconds, guarantee, Optional.empty());
  }

  public String name() {
    return strategy.name();
  }

  /** The spread that the strategy allows for: its own, or else the one the plan survives. */
  public int tau() {
    return strategy.tau().orElseGet(() -> (int) plan.numericFact(Plan.TAU).orElse(0));
  }
}
