package dev.muster.unstable.execution;

import dev.muster.execution.ExecutionPolicy;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The waits written in a plan. Each held robot watches one robot that blocks it, so an arrival
 * disturbs only those who watch it, directly or through others. Among these candidates the joint
 * commit is a greatest fixpoint: all are assumed to commit, and one whose waits fail even so is
 * held again, along with those who relied on it.
 */
final class WaitGate implements ExecutionPolicy.Gate {
  private static final int NOBODY = -1;

  private final ExecutionPolicy.Counters counters;
  private final Waits waits;
  private final IntArrayList candidates = new IntArrayList();
  private final int[] blocker;
  private final int[] firstWatcher;
  private final int[] nextWatcher;
  private final boolean[] isCandidate;
  private final IntArrayList newlyHeld = new IntArrayList();

  /** Pairs of a robot and the next pair: who relies on each candidate's committing now. */
  private final IntArrayList reliance = new IntArrayList();

  private final int[] firstReliance;

  WaitGate(ExecutionPolicy.Counters counters, Waits waits) {
    this.counters = counters;
    this.waits = waits;
    blocker = nobody(counters.teamSize());
    firstWatcher = nobody(counters.teamSize());
    nextWatcher = nobody(counters.teamSize());
    firstReliance = nobody(counters.teamSize());
    isCandidate = new boolean[counters.teamSize()];
  }

  @Override
  public void arrive(int robot) {
    candidates.add(robot);
  }

  @Override
  public void release(ExecutionPolicy.Release release) {
    gatherWatchers();
    reliance.clear();
    for (int i = 0; i < candidates.size(); i++) {
      examine(candidates.getInt(i));
    }
    while (!candidates.isEmpty()) {
      int robot = candidates.popInt();
      if (isCandidate[robot]) {
        isCandidate[robot] = false;
        release.commit(robot);
        long counter = counters.of(robot) + 1;
        int step = waits.route(robot).positionOf(counter);
        for (int wait = waits.first(robot, step); wait < waits.end(robot, step); wait++) {
          release.awaited(waits.awaited(wait), counter + waits.offset(wait));
        }
      }
    }
  }

  private void gatherWatchers() {
    for (int i = 0; i < candidates.size(); i++) {
      int robot = candidates.getInt(i);
      isCandidate[robot] = true;
      blocker[robot] = NOBODY;
      firstReliance[robot] = NOBODY;
      for (int watcher = firstWatcher[robot]; watcher != NOBODY; watcher = nextWatcher[watcher]) {
        candidates.add(watcher);
      }
      firstWatcher[robot] = NOBODY;
    }
  }

  private void examine(int robot) {
    int step = waits.route(robot).positionOf(counters.of(robot) + 1);
    int end = waits.end(robot, step);
    for (int wait = waits.first(robot, step); wait < end; wait++) {
      int other = waits.awaited(wait);
      long missing = waits.missing(wait, counters.of(other) - counters.of(robot));
      if (missing <= 0 || counters.isLost(other)) {
        continue;
      }
      if (missing > 1 || !isCandidate[other]) {
        holdWithDependants(robot, other);
        return;
      }
      reliance.add(robot);
      reliance.add(firstReliance[other]);
      firstReliance[other] = reliance.size() - 2;
    }
  }

  private void holdWithDependants(int robot, int cause) {
    hold(robot, cause);
    while (!newlyHeld.isEmpty()) {
      int held = newlyHeld.popInt();
      for (int pair = firstReliance[held]; pair != NOBODY; pair = reliance.getInt(pair + 1)) {
        if (isCandidate[reliance.getInt(pair)]) {
          hold(reliance.getInt(pair), held);
        }
      }
    }
  }

  private void hold(int robot, int cause) {
    isCandidate[robot] = false;
    blocker[robot] = cause;
    nextWatcher[robot] = firstWatcher[cause];
    firstWatcher[cause] = robot;
    newlyHeld.add(robot);
  }

  @Override
  public void remove(int lost) {
    for (int robot = 0; robot < blocker.length; robot++) {
      if (blocker[robot] != NOBODY) {
        candidates.add(robot);
      }
    }
    candidates.rem(lost);
    Arrays.fill(blocker, NOBODY);
    Arrays.fill(firstWatcher, NOBODY);
  }

  @Override
  public boolean awaits(int robot, int other) {
    int step = waits.route(robot).positionOf(counters.of(robot) + 1);
    for (int wait = waits.first(robot, step); wait < waits.end(robot, step); wait++) {
      if (waits.awaited(wait) == other
          && waits.missing(wait, counters.of(other) - counters.of(robot)) > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isStuck(int robot) {
    int reached = robot;
    for (int hops = 0; hops < blocker.length && reached != NOBODY; hops++) {
      reached = blocker[reached];
    }
    return reached != NOBODY;
  }

  private static int[] nobody(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NOBODY);
    return array;
  }
}
