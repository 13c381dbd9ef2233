package dev.muster.unstable.execution;

import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * What the waits of a plan ask for during one run. A wait on a failed robot holds at once. But in a
 * plan with {@link Waits#INHERITED}, whoever waits for a failed robot's step waits for all that it
 * would have awaited up to there, since an order may rest on that chain. So the others run as if it
 * went on in no time, which is an execution that the plan allows.
 */
public final class LiveWaits {
  /** Takes another robot and the step that it must reach. False ends the listing. */
  public interface Need {
    boolean accept(int other, long step);
  }

  /** A failed robot's step, reached through a chain of so many failed robots. */
  private record Inherited(int robot, long step, int depth) {}

  private final Waits waits;
  private final IntToLongFunction counters;
  private final IntPredicate isLost;

  /** For the failed robots met in one listing, the step up to which their waits are listed. */
  private final Int2LongOpenHashMap listed = new Int2LongOpenHashMap();

  /** For each failed robot, the step up to which all that it would have awaited is long past. */
  private final long[] settled;

  private final Deque<Inherited> open = new ArrayDeque<>();

  public LiveWaits(Waits waits, IntToLongFunction counters, IntPredicate isLost) {
    this.waits = waits;
    this.counters = counters;
    this.isLost = isLost;
    settled = new long[waits.size()];
  }

  /** Whether a robot can commit all its steps up to this one with no more help from the others. */
  public boolean holdUpTo(int robot, long first, long last) {
    for (long step = first; step <= last; step++) {
      if (!forEach(robot, step, (other, awaited) -> counters.applyAsLong(other) >= awaited)) {
        return false;
      }
    }
    return true;
  }

  /** Lists what a step needs of the robots that are left. False if that was ended early. */
  public boolean forEach(int robot, long step, Need need) {
    return forEach(robot, step, need, need);
  }

  /** The same, with what is needed only in place of a failed robot listed apart. */
  boolean forEach(int robot, long step, Need written, Need inherited) {
    boolean isComplete = list(robot, robot, step, 0, written);
    while (!open.isEmpty()) {
      Inherited next = open.pop();
      isComplete = isComplete && list(robot, next.robot(), next.step(), next.depth(), inherited);
    }
    listed.clear();
    return isComplete;
  }

  private boolean list(int heir, int robot, long step, int depth, Need need) {
    int index = waits.route(robot).positionOf(step);
    for (int wait = waits.first(robot, index); wait < waits.end(robot, index); wait++) {
      int other = waits.awaited(wait);
      long awaited = step + waits.offset(wait);
      if (isLost.test(other)) {
        // A longer chain goes round among failed robots that would have been deadlocked.
        if (depth < waits.size() && waits.areInherited()) {
          inherit(other, awaited, depth + 1);
        }
      } else if ((other != heir || depth == 0) && !need.accept(other, awaited)) {
        return false;
      }
    }
    return true;
  }

  private void inherit(int robot, long last, int depth) {
    long first = (listed.containsKey(robot) ? listed.get(robot) : settle(robot, last)) + 1;
    Lasso route = waits.route(robot);
    for (long step = first; step <= last; step++) {
      if (step >= route.prefix()) {
        // The last cycle's waits imply those of the earlier ones.
        step = Math.max(step, last - route.cycleLength() + 1);
      }
      open.push(new Inherited(robot, step, depth));
    }
    listed.put(robot, Math.max(first - 1, last));
  }

  /** Over a network, a robot's last step is only allowed so far, and may not have happened. */
  private long settle(int robot, long last) {
    settled[robot] = Math.max(settled[robot], counters.applyAsLong(robot) - 1);
    long end = Math.min(last, settled[robot] + waits.route(robot).length());
    while (settled[robot] < end && isLongPast(robot, settled[robot] + 1)) {
      settled[robot]++;
    }
    return settled[robot];
  }

  private boolean isLongPast(int robot, long step) {
    int index = waits.route(robot).positionOf(step);
    for (int wait = waits.first(robot, index); wait < waits.end(robot, index); wait++) {
      int other = waits.awaited(wait);
      if (step + waits.offset(wait) > Math.max(settled[other], counters.applyAsLong(other) - 1)) {
        return false;
      }
    }
    return true;
  }
}
