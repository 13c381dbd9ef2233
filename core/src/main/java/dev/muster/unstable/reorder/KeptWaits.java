package dev.muster.unstable.reorder;

import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The waits that are never given up, in one run. Whoever waits for a failed robot waits for those
 * that it would have waited for, since the mission may rest on the chain.
 */
final class KeptWaits {
  /** Takes another robot and the step that it must reach. False ends the listing. */
  interface Need {
    boolean accept(int other, long step);
  }

  private final Waits waits;
  private final long[] counters;
  private final boolean[] lost;

  /** For the failed robots met in one listing, the step up to which their waits are listed. */
  private final Int2LongOpenHashMap inherited = new Int2LongOpenHashMap();

  /** Pairs of a robot and a step whose waits are yet to be listed. */
  private final LongArrayList open = new LongArrayList();

  /** Both arrays are live. */
  KeptWaits(Waits waits, long[] counters, boolean[] lost) {
    this.waits = waits;
    this.counters = counters;
    this.lost = lost;
  }

  /** Whether a robot can commit all its steps up to this one with no more help from the others. */
  boolean holdUpTo(int robot, long first, long last) {
    for (long step = first; step <= last; step++) {
      if (!forEach(robot, step, (other, awaited) -> counters[other] >= awaited)) {
        return false;
      }
    }
    return true;
  }

  /** Lists what a step needs, met or not. False if that was ended early. */
  boolean forEach(int robot, long step, Need need) {
    boolean isComplete = list(robot, robot, step, need);
    while (isComplete && !open.isEmpty()) {
      long lostStep = open.popLong();
      isComplete = list(robot, (int) open.popLong(), lostStep, need);
    }
    open.clear();
    inherited.clear();
    return isComplete;
  }

  private boolean list(int heir, int robot, long step, Need need) {
    int index = waits.route(robot).positionOf(step);
    for (int wait = waits.first(robot, index); wait < waits.end(robot, index); wait++) {
      int other = waits.awaited(wait);
      long awaited = step + waits.offset(wait);
      if (lost[other]) {
        inherit(other, awaited);
      } else if (other != heir && !need.accept(other, awaited)) {
        return false;
      }
    }
    return true;
  }

  private void inherit(int robot, long last) {
    // Over a network, the last step that it was allowed may not have happened.
    long first = inherited.getOrDefault(robot, Math.max(1, counters[robot]) - 1) + 1;
    Lasso route = waits.route(robot);
    for (long step = first; step <= last; step++) {
      if (step >= route.prefix()) {
        // The last cycle's waits imply those of the earlier ones.
        step = Math.max(step, last - route.cycleLength() + 1);
      }
      open.add(robot);
      open.add(step);
    }
    inherited.put(robot, Math.max(first - 1, last));
  }
}
