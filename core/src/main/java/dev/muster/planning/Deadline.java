package dev.muster.planning;

import dev.muster.error.LimitException;
import dev.muster.unstable.text.Numbers;

/** The moment at which a planner must stop: its time limit, or an interrupt of its thread. */
public final class Deadline {
  private static final double NANOS_PER_SECOND = 1e9;

  private final long start = System.nanoTime();
  private final double seconds;

  private Deadline(double seconds) {
    this.seconds = seconds;
  }

  public static Deadline after(double seconds) {
    return new Deadline(seconds);
  }

  /** The whole time limit. */
  public double seconds() {
    return seconds;
  }

  public double secondsUsed() {
    return (System.nanoTime() - start) / NANOS_PER_SECOND;
  }

  public double secondsLeft() {
    return Math.max(0, seconds - secondsUsed());
  }

  public boolean hasPassed() {
    return secondsLeft() == 0 || Thread.currentThread().isInterrupted();
  }

  /**
   * Ends planning if the deadline has passed.
   *
   * @throws LimitException which Muster reports as {@link PlanOutcome.LimitReached}
   */
  public void check() {
    if (hasPassed()) {
      throw new LimitException(describe());
    }
  }

  /** What to tell the user once the deadline has passed. */
  public String describe() {
    return "The time limit of "
        + Numbers.exact(seconds)
        + " s ran out. Raise planner.timeLimit to search longer.";
  }
}
