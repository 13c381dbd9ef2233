package dev.muster.verify.internal.synthesis;

import dev.muster.unstable.execution.TeamTimeline;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A robot's local counter must not reach one value before another robot's has reached another. Both
 * may get there in one joint commit. The other's value is never the larger, so lockstep obeys every
 * ordering, and no set of them can deadlock.
 *
 * @param repeats whether the same holds again after each cycle of the {@link TeamTimeline}
 */
public record Ordering(int robot, int counter, int other, int otherCounter, boolean repeats) {
  /** The offset of a wait that enforces this. */
  public int offset() {
    return otherCounter - counter;
  }

  /** Whether every execution obeys this without a wait. */
  boolean isTrivial() {
    return robot == other || (!repeats && otherCounter <= 0);
  }

  /** Makes all robots commit a step together, by a ring of waits. */
  static List<Ordering> barrier(int robots, int counter, boolean repeats) {
    return IntStream.range(0, robots)
        .mapToObj(robot -> new Ordering(robot, counter, (robot + 1) % robots, counter, repeats))
        .filter(ordering -> !ordering.isTrivial())
        .toList();
  }
}
