package dev.muster.planning;

import dev.muster.plan.Plan;

/** How planning ended. The texts are whole sentences for the user. */
public sealed interface PlanOutcome {
  /** A plan, which Muster checks before anything uses it. */
  record Found(Plan plan) implements PlanOutcome {}

  /** Proven: there is no plan. The reason says within what horizon, if within one. */
  record Impossible(String reason) implements PlanOutcome {}

  /** The planner stopped without an answer. There may well be a plan. */
  record LimitReached(String limit) implements PlanOutcome {}
}
