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
  private final LiveWaits waits;
  private final IntArrayList candidates = new IntArrayList();
  private final int[] blocker;
  private final int[] firstWatcher;
  private final int[] nextWatcher;
  private final boolean[] isCandidate;
  private final IntArrayList newlyHeld = new IntArrayList();

  /** Pairs of a robot and the next pair: who relies on each candidate's committing now. */
  private final IntArrayList reliance = new IntArrayList();

  private final int[] firstReliance;

  private final LiveWaits.Need mayRelyOn = this::mayRelyOn;
  private int examined;

  WaitGate(ExecutionPolicy.Counters counters, Waits waits) {
    this.counters = counters;
    this.waits = new LiveWaits(waits, counters::of, counters::isLost);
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
      examined = candidates.getInt(i);
      waits.forEach(examined, counters.of(examined) + 1, mayRelyOn);
    }
    while (!candidates.isEmpty()) {
      int robot = candidates.popInt();
      if (isCandidate[robot]) {
        isCandidate[robot] = false;
        release.commit(robot);
        waits.forEach(
            robot,
            counters.of(robot) + 1,
            (other, step) -> {
              release.awaited(other, step);
              return true;
            },
            (other, step) -> {
              release.inherited(other, step);
              return true;
            });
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

  /** Holds the examined robot unless the other has committed this step, or may do so now. */
  private boolean mayRelyOn(int other, long step) {
    long missing = step - counters.of(other);
    if (missing <= 0) {
      return true;
    }
    if (missing > 1 || !isCandidate[other]) {
      holdWithDependants(examined, other);
      return false;
    }
    reliance.add(examined);
    reliance.add(firstReliance[other]);
    firstReliance[other] = reliance.size() - 2;
    return true;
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
    return !waits.forEach(
        robot,
        counters.of(robot) + 1,
        (awaited, step) -> awaited != other || step <= counters.of(other));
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
