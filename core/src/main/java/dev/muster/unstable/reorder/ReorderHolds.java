package dev.muster.unstable.reorder;

import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.motion.Holds;
import dev.muster.unstable.motion.LiveHolds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Gives a body its holds as it sets out, after letting it go first where it can. It is held for all
 * that are ahead, and not only for the last of them, who may fail.
 */
final class ReorderHolds implements LiveHolds {
  private final PlaceVisits visits;
  private final LiveOrder order;
  private final boolean newsTakesTime;
  private final Holds.Way way = new Holds.Way();
  private final IntArrayList passed = new IntArrayList();

  /** By robot, its last visit that the way at hand awaits. */
  private final long[] awaited;

  private final IntArrayList awaitedRobots = new IntArrayList();
  private final IntArrayList awaitedHere = new IntArrayList();
  private long messages;

  ReorderHolds(PlaceVisits visits, Waits kept, boolean newsTakesTime) {
    this.visits = visits;
    this.newsTakesTime = newsTakesTime;
    order = new LiveOrder(visits, true, kept);
    awaited = new long[visits.robots()];
    Arrays.fill(awaited, -1);
  }

  @Override
  public void commit(int robot, long counter) {
    order.advance(robot, counter);
  }

  @Override
  public Holds setOut(int robot, long counter) {
    passed.clear();
    while (visits.enter(order.unreserved(robot)) <= counter && order.reserve(robot)) {
      order.passed().intStream().filter(other -> !passed.contains(other)).forEach(passed::add);
    }
    messages += 2L * passed.size();
    for (long visit = order.current(robot);
        visits.enter(visit) <= counter;
        visit = visits.nextOfRobot(visit)) {
      addHolds(robot, counter, visit);
    }
    while (!awaitedRobots.isEmpty()) {
      awaited[awaitedRobots.popInt()] = -1;
    }
    return way.finish();
  }

  private void addHolds(int robot, long counter, long visit) {
    LongArrayList ahead = order.ahead(visit);
    boolean isShared = !ahead.isEmpty();
    for (int index = 0; index < ahead.size(); index++) {
      await(ahead.getLong(index));
    }
    for (int rival : visits.rivals(visits.place(visit))) {
      long last = order.lastEnded(rival);
      if (last != PlaceVisits.NONE && visits.robot(last) != robot) {
        isShared = true;
        if (newsTakesTime) {
          await(last);
        }
      }
    }
    // A report of the piece, and a go-ahead if another robot had this floor before.
    messages += isShared ? 2 : 1;
    while (!awaitedHere.isEmpty()) {
      int other = awaitedHere.popInt();
      long its = awaited[other];
      way.add(visits.from(visit), other, (int) (visits.enter(its) - counter), visits.to(its));
    }
  }

  private void await(long visit) {
    int other = visits.robot(visit);
    if (visit > awaited[other]) {
      awaited[other] = visit;
      awaitedRobots.add(other);
      if (!awaitedHere.contains(other)) {
        awaitedHere.add(other);
      }
    }
  }

  @Override
  public int asked() {
    return passed.size();
  }

  @Override
  public void fail(int robot) {
    order.remove(robot);
  }

  @Override
  public long messages() {
    return messages;
  }
}
