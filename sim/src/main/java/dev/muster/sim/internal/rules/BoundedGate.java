package dev.muster.sim.internal.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Keeps the spread within τ ≥ 1. The robots that it holds are all exactly τ ahead, so they go on
 * together, in the instant when the last anchoring robot commits.
 */
final class BoundedGate implements Gate {
  private final LocalCounters counters;
  private final int tau;
  private final IntArrayList held = new IntArrayList();

  BoundedGate(LocalCounters counters, int tau) {
    this.counters = counters;
    this.tau = tau;
  }

  @Override
  public long admit(IntArrayList robots) {
    long anchor = counters.anchorTime();
    int passing = 0;
    int leavingTheAnchor = 0;
    for (int i = 0; i < robots.size(); i++) {
      int robot = robots.getInt(i);
      long ahead = counters.of(robot) - anchor;
      if (ahead >= tau) {
        held.add(robot);
      } else {
        robots.set(passing++, robot);
        leavingTheAnchor += ahead == 0 ? 1 : 0;
      }
    }
    robots.size(passing);
    if (leavingTheAnchor == counters.anchoring()) {
      reopen(robots);
    }
    long waiters = 0;
    for (int i = 0; i < robots.size(); i++) {
      // Up to step τ, the waits ask for nothing.
      waiters += counters.of(robots.getInt(i)) >= tau ? 1 : 0;
    }
    return waiters * (counters.present() - 1);
  }

  @Override
  public void reopen(IntArrayList robots) {
    robots.addAll(held);
    held.clear();
  }

  @Override
  public boolean awaits(int robot, int other) {
    return counters.of(other) == counters.anchorTime();
  }
}
