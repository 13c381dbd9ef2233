package dev.muster.planner.internal.rendezvous;

/**
 * Messages that robots hold at time 0 and pass on when they meet, one bit each. In a team of more
 * than 64, they start from 64 robots spread evenly over it, which keeps the cost linear.
 */
final class MessageSpread {
  private final long[] known;
  private final long all;
  private int ignorant;
  private double timeToReachAll = Double.NaN;

  MessageSpread(int robots) {
    known = new long[robots];
    int sources = Math.min(robots, Long.SIZE);
    for (int source = 0; source < sources; source++) {
      known[(int) ((long) source * robots / sources)] = 1L << source;
    }
    all = -1L >>> (Long.SIZE - sources);
    ignorant = robots;
    if (robots == 1) {
      timeToReachAll = 0;
    }
  }

  void share(int[] robots, double time) {
    long together = 0;
    for (int robot : robots) {
      together |= known[robot];
    }
    for (int robot : robots) {
      if (together == all && known[robot] != all && --ignorant == 0) {
        timeToReachAll = time;
      }
      known[robot] = together;
    }
  }

  /** When the last robot had the last message; NaN until then. */
  double timeToReachAll() {
    return timeToReachAll;
  }
}
