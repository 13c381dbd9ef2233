package dev.muster.planner.internal.solver;

import dev.muster.planning.Deadline;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** One solve as an {@link Engine} sees it: the question, the limits, and the ways to answer. */
final class Job {
  /** Leaves an engine the time to hand over its best solution before the deadline. */
  private static final double SHARE_OF_TIME = 0.97;

  private static final double LONGEST_SECONDS = 1e8;

  final Model model;
  final int[] assumptions;
  final long budget;
  private final Deadline deadline;
  private final double endsAfterSeconds;
  private volatile boolean stopped;
  private Runnable brake = () -> {};

  Job(Model model, int[] assumptions, long budget, Deadline deadline) {
    this.model = model;
    this.assumptions = assumptions.clone();
    this.budget = budget;
    this.deadline = deadline;
    this.endsAfterSeconds = deadline.secondsUsed() + deadline.secondsLeft() * SHARE_OF_TIME;
  }

  boolean hasBudget() {
    return budget != Session.UNLIMITED;
  }

  /** The time limit to give the solver. It is never 0, which some take for no limit. */
  double seconds() {
    double left = stopped ? 0 : endsAfterSeconds - deadline.secondsUsed();
    return Math.max(0.001, Math.min(LONGEST_SECONDS, left));
  }

  long millis() {
    return (long) Math.ceil(seconds() * 1000);
  }

  boolean isOutOfTime() {
    return stopped || deadline.secondsUsed() >= endsAfterSeconds;
  }

  /** Runs a search that another thread can end with the brake, which is not used after it. */
  <T> T stoppable(Runnable searchBrake, Supplier<T> search) {
    setBrake(searchBrake);
    try {
      return search.get();
    } finally {
      setBrake(() -> {});
    }
  }

  synchronized void stop() {
    stopped = true;
    brake.run();
  }

  /** A solution, given the value of each column: column 0 is the model's variable 1. */
  Result solved(boolean provenBest, IntToDoubleFunction valueOfColumn) {
    Solution solution = new Solution(model, index -> valueOfColumn.applyAsDouble(index - 1));
    if (!solution.satisfies(model, assumptions)) {
      return isOutOfTime() || !provenBest ? limit() : failed("a solution that breaks the model");
    }
    return provenBest || !model.hasObjective()
        ? new Result.Optimal(solution)
        : new Result.Feasible(solution);
  }

  /** A solver that was cut short is not believed: some then mistake "none found" for "none". */
  Result infeasible() {
    return isOutOfTime()
        ? limit()
        : new Result.Infeasible(Arrays.stream(assumptions).distinct().boxed().toList());
  }

  Result limit() {
    return new Result.Limit(
        hasBudget() && !isOutOfTime() ? Session.BUDGET_SPENT : deadline.describe());
  }

  Result failed(String outcome) {
    return isOutOfTime()
        ? limit()
        : new Result.Limit("The solver ended with " + outcome + ". Try another planner.solver.");
  }

  private synchronized void setBrake(Runnable value) {
    brake = value;
  }
}
