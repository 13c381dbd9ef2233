package dev.muster.sim.internal.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Everyone waits for everyone at regular steps: lockstep and periodic execution. */
final class BarrierGate implements Gate {
  private final LocalCounters counters;
  private final int first;
  private final int every;
  private final IntArrayList held = new IntArrayList();

  BarrierGate(LocalCounters counters, int first, int every) {
    this.counters = counters;
    this.first = first;
    this.every = every;
  }

  @Override
  public long admit(IntArrayList robots) {
    int passing = 0;
    for (int i = 0; i < robots.size(); i++) {
      int robot = robots.getInt(i);
      long step = counters.of(robot) + 1;
      if (step >= first && (every == 1 || (step - first) % every == 0)) {
        held.add(robot);
      } else {
        robots.set(passing++, robot);
      }
    }
    robots.size(passing);
    if (held.size() < counters.present()) {
      return 0;
    }
    reopen(robots);
    return (long) counters.present() * (counters.present() - 1);
  }

  @Override
  public void reopen(IntArrayList robots) {
    robots.addAll(held);
    held.clear();
  }

  @Override
  public boolean awaits(int robot, int other) {
    return !held.contains(other);
  }
}
