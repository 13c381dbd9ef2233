package dev.muster.testkit;

import dev.muster.Scenarios;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.Planners;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Scenario;

/** A planner for scenarios to name, in modules that have none. */
public final class IdlePlanner implements Planner {
  public static Scenario parse(String text) {
    return Scenarios.parse(text, Planners.installed().with(new IdlePlanner()));
  }

  @Override
  public String name() {
    return "idle";
  }

  @Override
  public String summary() {
    return "Finds nothing.";
  }

  @Override
  public PlanOutcome plan(PlanningProblem problem) {
    return new PlanOutcome.LimitReached(summary());
  }
}
