package dev.muster.planner.internal.timing;

import java.util.List;
import java.util.OptionalDouble;

/** Whether some execution of a plan goes wrong. */
public sealed interface TimingVerdict {
  /** Proven: none does. */
  record Holds() implements TimingVerdict {}

  /**
   * This one does.
   *
   * @param commits of the whole team, by time, without everyone's step 0 at time 0
   * @param repeatsFrom present if only an infinite execution shows the fault: the time from which
   *     the order of commits repeats for ever. The log shows at least three laps of that.
   * @param exact false if travel times had too many digits and their bounds were rounded outward,
   *     so that the execution may lie a hair outside the deviations
   */
  record Breaks(Cause cause, List<Commit> commits, OptionalDouble repeatsFrom, boolean exact)
      implements TimingVerdict {}

  /** A limit came first. The reason is a whole sentence. */
  record Undecided(String reason) implements TimingVerdict {}

  /** What goes wrong. */
  enum Cause {
    FORMULA,
    COLLISION,
    /** Some robots wait for each other for ever, whatever the travel times. */
    DEADLOCK
  }

  /** A robot, as an index into the scenario's, sets its counter. Equal times are a joint commit. */
  record Commit(double time, int robot, long counter) {}
}
