package dev.muster.scenario;

import java.util.OptionalInt;

/**
 * One way to carry out the mission: how to plan, and how to execute the plan.
 *
 * @param tau the spread that a bounded execution enforces and that a free one is judged against;
 *     when absent, the plan's own
 */
public record Strategy(String name, PlannerSettings planner, Execution execution, OptionalInt tau) {
  public Strategy(String name, PlannerSettings planner, Execution execution) {
    this(name, planner, execution, OptionalInt.empty());
  }
}
