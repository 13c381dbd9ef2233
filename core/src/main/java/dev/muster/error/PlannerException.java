package dev.muster.error;

import org.jspecify.annotations.Nullable;

/**
 * A planner or another plugin threw, or gave an illegal answer. The message names it and what it
 * did.
 */
public final class PlannerException extends RuntimeException {
  public PlannerException(String planner, String deed, @Nullable Throwable cause) {
    this("planner", planner, deed, cause);
  }

  /** For a kind of plugin such as "execution policy". */
  public PlannerException(String kind, String name, String deed, @Nullable Throwable cause) {
    super("The " + kind + " \"" + name + "\" " + deed, cause);
  }

  /** Shows the first mistake alone, since a program tends to repeat itself. */
  public static PlannerException illegalPlan(String planner, BadInputException mistakes) {
    return new PlannerException(
        planner, "gave an illegal plan.\n" + mistakes.problems().get(0), null);
  }
}
