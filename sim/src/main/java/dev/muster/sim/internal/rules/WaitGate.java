package dev.muster.sim.internal.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The waits written in a plan. Each held robot watches one robot that blocks it, so an arrival
 * disturbs only those who watch it, directly or through others. Among these candidates the joint
 * commit is a greatest fixpoint: all are assumed to commit, and one whose waits fail even so is
 * held again, along with those who relied on it.
 */
final class WaitGate implements Gate {
  private static final int NOBODY = -1;

  private final LocalCounters counters;
  private final CompiledPlan plan;
  private final int[] blocker;
  private final int[] firstWatcher;
  private final int[] nextWatcher;
  private final boolean[] isCandidate;
  private final IntArrayList newlyHeld = new IntArrayList();

  /** Pairs of a robot and the next pair: who relies on each candidate's committing now. */
  private final IntArrayList reliance = new IntArrayList();

  private final int[] firstReliance;

  WaitGate(LocalCounters counters, CompiledPlan plan) {
    this.counters = counters;
    this.plan = plan;
    blocker = nobody(counters.teamSize());
    firstWatcher = nobody(counters.teamSize());
    nextWatcher = nobody(counters.teamSize());
    firstReliance = nobody(counters.teamSize());
    isCandidate = new boolean[counters.teamSize()];
  }

  @Override
  public long admit(IntArrayList robots) {
    gatherWatchers(robots);
    reliance.clear();
    for (int i = 0; i < robots.size(); i++) {
      examine(robots.getInt(i));
    }
    int passing = 0;
    long messages = 0;
    for (int i = 0; i < robots.size(); i++) {
      int robot = robots.getInt(i);
      if (isCandidate[robot]) {
        isCandidate[robot] = false;
        robots.set(passing++, robot);
        messages += realWaits(robot);
      }
    }
    robots.size(passing);
    return messages;
  }

  private void gatherWatchers(IntArrayList candidates) {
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
    long counter = counters.of(robot) + 1;
    int step = plan.stepOf(robot, counter);
    int end = plan.endOfWaits(robot, step);
    for (int wait = plan.firstWait(robot, step); wait < end; wait++) {
      int other = plan.waitTarget(wait);
      long missing = counter + plan.waitOffset(wait) - counters.of(other);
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

  /** Waits for step 0 or earlier, and for failed robots, need no message. */
  private int realWaits(int robot) {
    long counter = counters.of(robot) + 1;
    int step = plan.stepOf(robot, counter);
    int real = 0;
    for (int wait = plan.firstWait(robot, step); wait < plan.endOfWaits(robot, step); wait++) {
      if (counter + plan.waitOffset(wait) > 0 && !counters.isLost(plan.waitTarget(wait))) {
        real++;
      }
    }
    return real;
  }

  @Override
  public void reopen(IntArrayList robots) {
    for (int robot = 0; robot < blocker.length; robot++) {
      if (blocker[robot] != NOBODY) {
        robots.add(robot);
      }
    }
    Arrays.fill(blocker, NOBODY);
    Arrays.fill(firstWatcher, NOBODY);
  }

  @Override
  public boolean awaits(int robot, int other) {
    long counter = counters.of(robot) + 1;
    int step = plan.stepOf(robot, counter);
    for (int wait = plan.firstWait(robot, step); wait < plan.endOfWaits(robot, step); wait++) {
      long missing = counter + plan.waitOffset(wait) - counters.of(other);
      if (plan.waitTarget(wait) == other && missing > 0) {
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
