package dev.muster.unstable.call;

import static java.util.Objects.requireNonNull;

import dev.muster.error.BadInputException;
import dev.muster.error.LimitException;
import dev.muster.error.PlannerException;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.PlanCosts;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.system.Threads;
import dev.muster.unstable.text.Words;
import java.util.function.Supplier;

/** Calls a planner as code that may hang, throw or be wrong. */
public final class PlannerCall {
  /** How long past its deadline a planner may take to hand over its best plan so far. */
  private static final double GRACE_SECONDS = 2;

  private static final double GRACE_SHARE = 0.1;

  private PlannerCall() {}

  /**
   * The outcome of the work, with any plan checked against the world, in the robots' order and with
   * its costs.
   */
  public static PlanOutcome run(
      String planner, Scenario scenario, Deadline deadline, Supplier<PlanOutcome> work) {
    PlanOutcome outcome = within(deadline, planner, work);
    if (!(outcome instanceof PlanOutcome.Found found)) {
      return outcome;
    }
    try {
      return new PlanOutcome.Found(PlanCosts.addTo(WorldCheck.check(scenario, found.plan())));
    } catch (BadInputException illegal) {
      throw PlannerException.illegalPlan(planner, illegal);
    }
  }

  private static PlanOutcome within(Deadline deadline, String planner, Supplier<PlanOutcome> work) {
    double seconds = deadline.secondsLeft() + GRACE_SECONDS + GRACE_SHARE * deadline.seconds();
    return Threads.await(Threads.start(planner, () -> attempt(planner, work)), seconds)
        .orElseGet(
            () ->
                new PlanOutcome.LimitReached(
                    "The planner "
                        + Words.quote(planner)
                        + " did not stop by itself. "
                        + deadline.describe()));
  }

  private static PlanOutcome attempt(String planner, Supplier<PlanOutcome> work) {
    try {
      return requireNonNull(work.get(), "the outcome is null");
    } catch (Throwable thrown) { // Other languages on the JVM throw checked exceptions undeclared.
      return explain(planner, thrown);
    }
  }

  private static PlanOutcome explain(String planner, Throwable thrown) {
    if (thrown instanceof LimitException) {
      return new PlanOutcome.LimitReached(requireNonNull(thrown.getMessage()));
    }
    if (thrown instanceof OutOfMemoryError) {
      return new PlanOutcome.LimitReached(
          "The planner "
              + Words.quote(planner)
              + " ran out of memory. Make the problem smaller, or give Java more with -Xmx.");
    }
    if (thrown instanceof BadInputException || thrown instanceof PlannerException) {
      throw (RuntimeException) thrown;
    }
    throw new PlannerException(planner, "failed with " + thrown, thrown);
  }
}
