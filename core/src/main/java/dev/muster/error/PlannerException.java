package dev.muster.error;

import org.jspecify.annotations.Nullable;

/** A planner threw, or gave an illegal plan. The message names the planner and what it did. */
public final class PlannerException extends RuntimeException {
  public PlannerException(String planner, String deed, @Nullable Throwable cause) {
    super("The planner \"" + planner + "\" " + deed, cause);
  }

  /** Shows the first mistake alone, since a program tends to repeat itself. */
  public static PlannerException illegalPlan(String planner, BadInputException mistakes) {
    return new PlannerException(
        planner, "gave an illegal plan.\n" + mistakes.problems().get(0), null);
  }
}
