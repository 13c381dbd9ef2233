package dev.muster.unstable.reorder;

import dev.muster.execution.ExecutionPolicy;
import dev.muster.unstable.execution.LiveWaits;
import dev.muster.unstable.execution.Waits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Holds robots for the kept waits and for the {@link LiveOrder}, and lets one that is held go first
 * where it can. A robot commits together with all whose next commits it needs, if they all can.
 */
final class ReorderGate implements ExecutionPolicy.Gate {
  private static final int NOBODY = -1;

  /** For each robot, another one whose reaching a step is a reason to look at it again. */
  private final class Watch {
    final int[] watched = new int[waiting.length];
    final long[] steps = new long[waiting.length];
    final IntArrayList[] watchers = new IntArrayList[waiting.length];

    Watch() {
      Arrays.fill(watched, NOBODY);
      Arrays.setAll(watchers, robot -> new IntArrayList());
    }

    void set(int robot, int other, long step) {
      if (watched[robot] != other) {
        clear(robot);
        watchers[other].add(robot);
        watched[robot] = other;
      }
      steps[robot] = step;
    }

    void clear(int robot) {
      if (watched[robot] != NOBODY) {
        watchers[watched[robot]].rem(robot);
        watched[robot] = NOBODY;
      }
    }

    void wake(int other) {
      for (int index = watchers[other].size() - 1; index >= 0; index--) {
        int robot = watchers[other].getInt(index);
        if (steps[robot] <= order.counter(other)) {
          clear(robot);
          open.add(robot);
        }
      }
    }
  }

  private final PlaceVisits visits;
  private final LiveOrder order;
  private final boolean[] waiting;

  /**
   * By robot: the next visit that it begins, and with which step. Most steps of a fleet begin none.
   */
  private final long[] upcoming;

  private final long[] upcomingStep;
  private final Watch blockers;
  private final Watch obstacles;
  private final IntArrayList open = new IntArrayList();
  private final IntArrayList held = new IntArrayList();

  /** By robot, those that it has got ahead of for its next commit. */
  private final IntArrayList[] passed;

  /** The robots that one commit would take, each with the member that needs it. */
  private final IntArrayList group = new IntArrayList();

  private final int[] neededBy;
  private final LiveWaits.Need join = this::join;
  private int member;

  ReorderGate(ExecutionPolicy.Counters counters, PlaceVisits visits, Waits kept) {
    this.visits = visits;
    order = new LiveOrder(visits, false, kept);
    waiting = new boolean[counters.teamSize()];
    upcoming = new long[waiting.length];
    upcomingStep = new long[waiting.length];
    blockers = new Watch();
    obstacles = new Watch();
    passed = new IntArrayList[waiting.length];
    Arrays.setAll(passed, robot -> new IntArrayList());
    neededBy = new int[waiting.length];
    Arrays.fill(neededBy, NOBODY);
    for (int robot = 0; robot < waiting.length; robot++) {
      if (counters.isLost(robot)) {
        order.remove(robot);
      } else {
        order.advance(robot, 0);
        expect(robot, order.unreserved(robot));
      }
    }
  }

  @Override
  public void arrive(int robot) {
    waiting[robot] = true;
    open.add(robot);
  }

  @Override
  public void release(ExecutionPolicy.Release release) {
    // Swaps come last, so that nobody is passed who can go in this very instant.

    while (!open.isEmpty() || !held.isEmpty()) {
      if (open.isEmpty()) {
        goFirst(held.popInt());
        continue;
      }
      int robot = open.popInt();
      if (waiting[robot] && gatherGroup(robot)) {
        commitGroup(release);
      } else {
        held.add(robot);
      }
    }
  }

  private void goFirst(int robot) {
    if (!waiting[robot] || visits.enter(order.unreserved(robot)) != order.counter(robot) + 1) {
      return;
    }
    if (order.reserve(robot)) {
      passed[robot].addAll(order.passed());
      open.add(robot);
    } else if (order.obstacle() != PlaceVisits.NONE) {
      obstacles.set(robot, visits.robot(order.obstacle()), visits.leave(order.obstacle()));
    }
  }

  /**
   * If the group cannot commit, each robot on the path to the cause watches the next. So some
   * member of a ring always watches the way out of it.
   */
  private boolean gatherGroup(int robot) {
    group.clear();
    group.add(robot);
    neededBy[robot] = robot;
    boolean canCommit = true;
    for (int index = 0; canCommit && index < group.size(); index++) {
      member = group.getInt(index);
      canCommit = forEachNeed(member, join);
    }
    for (int next = member; !canCommit && next != robot; next = neededBy[next]) {
      blockers.set(neededBy[next], next, order.counter(next) + 1);
    }
    for (int index = 0; index < group.size(); index++) {
      neededBy[group.getInt(index)] = NOBODY;
    }
    return canCommit;
  }

  private boolean join(int other, long step) {
    if (step <= order.counter(other)) {
      return true;
    }
    if (!waiting[other] || step > order.counter(other) + 1) {
      blockers.set(member, other, step);
      return false;
    }
    if (neededBy[other] == NOBODY) {
      neededBy[other] = member;
      group.add(other);
    }
    return true;
  }

  private boolean forEachNeed(int robot, LiveWaits.Need need) {
    long step = order.counter(robot) + 1;
    if (step == upcomingStep[robot]) {
      LongArrayList ahead = order.ahead(upcoming[robot]);
      for (int index = 0; index < ahead.size(); index++) {
        if (!need.accept(visits.robot(ahead.getLong(index)), visits.leave(ahead.getLong(index)))) {
          return false;
        }
      }
    }
    return order.kept().forEach(robot, step, need);
  }

  private void expect(int robot, long visit) {
    upcoming[robot] = visit;
    upcomingStep[robot] = visits.enter(visit);
  }

  private void commitGroup(ExecutionPolicy.Release release) {
    for (int index = 0; index < group.size(); index++) {
      int robot = group.getInt(index);
      waiting[robot] = false;
      blockers.clear(robot);
      obstacles.clear(robot);
      order.advance(robot, order.counter(robot) + 1);
    }
    for (int index = 0; index < group.size(); index++) {
      int robot = group.getInt(index);
      announce(robot, release);
      blockers.wake(robot);
      obstacles.wake(robot);
    }
  }

  private void announce(int robot, ExecutionPolicy.Release release) {
    release.commit(robot);
    if (order.counter(robot) == upcomingStep[robot]) {
      long visit = upcoming[robot];
      expect(robot, visits.nextOfRobot(visit));
      release.reported();
      for (int rival : visits.rivals(visits.place(visit))) {
        long last = order.lastEnded(rival);
        if (last != PlaceVisits.NONE && visits.robot(last) != robot) {
          release.awaited(visits.robot(last), visits.leave(last));
        }
      }
    }
    while (!passed[robot].isEmpty()) {
      release.asked(passed[robot].popInt());
    }
    order
        .kept()
        .forEach(
            robot,
            order.counter(robot),
            (other, step) -> {
              release.awaited(other, step);
              return true;
            });
  }

  @Override
  public void remove(int lost) {
    order.remove(lost);
    waiting[lost] = false;
    IntStream.range(0, waiting.length).filter(robot -> waiting[robot]).forEach(open::add);
  }

  @Override
  public boolean awaits(int robot, int other) {
    return !forEachNeed(robot, (awaited, step) -> awaited != other || step <= order.counter(other));
  }
}
