package dev.muster.unstable.motion;

import java.util.Arrays;

/** When each robot commits its recent steps, as far back as a wait may still ask. */
final class CommitTimes {
  private final double[][] rings;
  private final boolean[][] reported;

  CommitTimes(int robots) {
    rings = new double[robots][4];
    reported = new boolean[robots][4];
  }

  /** Records a robot's next commit, and keeps its earlier ones from a step on. */
  void add(int robot, long step, double time, long oldestNeeded) {
    int size = rings[robot].length;
    if (step - Math.max(0, oldestNeeded) >= size) {
      // In a ring twice the size, each step has one of two places, so two copies fill both.
      rings[robot] = Arrays.copyOf(rings[robot], 2 * size);
      reported[robot] = Arrays.copyOf(reported[robot], 2 * size);
      System.arraycopy(rings[robot], 0, rings[robot], size, size);
      System.arraycopy(reported[robot], 0, reported[robot], size, size);
    }
    rings[robot][slot(robot, step)] = time;
    reported[robot][slot(robot, step)] = false;
  }

  double of(int robot, long step) {
    return rings[robot][slot(robot, step)];
  }

  /** Notes that a recorded step is reported to the hub, and tells whether that is new. */
  boolean report(int robot, long step) {
    boolean isNew = !reported[robot][slot(robot, step)];
    reported[robot][slot(robot, step)] = true;
    return isNew;
  }

  private int slot(int robot, long step) {
    return (int) step & (rings[robot].length - 1);
  }
}
