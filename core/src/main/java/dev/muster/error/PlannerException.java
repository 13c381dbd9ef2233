package dev.muster.error;

import org.jspecify.annotations.Nullable;

/** A planner threw, or gave an illegal plan. The message names the planner and what it did. */
public final class PlannerException extends RuntimeException {
  public PlannerException(String planner, String deed, @Nullable Throwable cause) {
    super("The planner \"" + planner + "\" " + deed, cause);
  }
}
