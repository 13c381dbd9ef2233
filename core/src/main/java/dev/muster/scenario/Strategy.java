package dev.muster.scenario;

import dev.muster.execution.ExecutionPolicy;
import dev.muster.unstable.text.Words;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One way to carry out the mission: how to plan, and how to execute the plan.
 *
 * @param tau the spread that a bounded execution enforces and that a free one is judged against;
 *     when absent, the plan's own
 * @param policy present exactly if the execution is {@link Execution#PLUGIN}
 */
public record Strategy(
    String name,
    PlannerSettings planner,
    Execution execution,
    OptionalInt tau,
    Optional<ExecutionPolicy> policy) {
  public Strategy {
    if (policy.isPresent() != (execution == Execution.PLUGIN)) {
      throw new IllegalArgumentException("a policy and the execution PLUGIN go together");
    }
  }

  public Strategy(String name, PlannerSettings planner, Execution execution, OptionalInt tau) {
    this(name, planner, execution, tau, Optional.empty());
  }

  public Strategy(String name, PlannerSettings planner, Execution execution) {
    this(name, planner, execution, OptionalInt.empty());
  }

  public Strategy(String name, PlannerSettings planner, ExecutionPolicy policy) {
    this(name, planner, Execution.PLUGIN, OptionalInt.empty(), Optional.of(policy));
  }

  /** The execution as a scenario writes it. */
  public String executionName() {
    return policy.map(ExecutionPolicy::name).orElseGet(() -> Words.keyword(execution));
  }
}
