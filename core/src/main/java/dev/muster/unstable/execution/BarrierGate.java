package dev.muster.unstable.execution;

import dev.muster.execution.ExecutionPolicy;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Everyone waits for everyone at regular steps, from a first one that may never come. */
final class BarrierGate implements ExecutionPolicy.Gate {
  private final ExecutionPolicy.Counters counters;
  private final long first;
  private final int every;
  private final IntArrayList passing = new IntArrayList();
  private final IntArrayList held = new IntArrayList();
  private final boolean[] isHeld;

  BarrierGate(ExecutionPolicy.Counters counters, long first, int every) {
    this.counters = counters;
    this.first = first;
    this.every = every;
    isHeld = new boolean[counters.teamSize()];
  }

  @Override
  public void arrive(int robot) {
    long step = counters.of(robot) + 1;
    isHeld[robot] = step >= first && (every == 1 || (step - first) % every == 0);
    (isHeld[robot] ? held : passing).add(robot);
  }

  @Override
  public void release(ExecutionPolicy.Release release) {
    while (!passing.isEmpty()) {
      release.commit(passing.popInt());
    }
    if (held.size() == counters.present()) {
      while (!held.isEmpty()) {
        int robot = held.popInt();
        isHeld[robot] = false;
        release.commit(robot);
        release.awaitedAll(counters.of(robot) + 1);
      }
    }
  }

  @Override
  public void remove(int robot) {
    held.rem(robot);
    isHeld[robot] = false;
  }

  @Override
  public boolean awaits(int robot, int other) {
    return !isHeld[other];
  }
}
