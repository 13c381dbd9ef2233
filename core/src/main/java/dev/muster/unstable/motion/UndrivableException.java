package dev.muster.unstable.motion;

import dev.muster.error.BadInputException;
import dev.muster.scenario.Scenario;
import java.util.List;

/**
 * No holds were found that take robots of these radii through one step of a plan. The message is a
 * clause.
 */
public final class UndrivableException extends RuntimeException {
  private final List<Integer> robots;
  private final int step;

  UndrivableException(String message, List<Integer> robots, int step) {
    super(message);
    this.robots = List.copyOf(robots);
    this.step = step;
  }

  public List<Integer> robots() {
    return robots;
  }

  public int step() {
    return step;
  }

  /** For a user who has asked to protect the plan. */
  public BadInputException asBadInput(Scenario scenario) {
    BadInputException error =
        scenario.error(
            "robots",
            "the plan cannot be driven with these radii: " + getMessage(),
            "Give a smaller radius, or a plan with more room. A strategy with execution: free runs it as it is.");
    error.initCause(this);
    return error;
  }

  public String asSentence() {
    return "The plan cannot be driven with these radii: " + getMessage() + ".";
  }
}
