package dev.muster.unstable.reorder;

import dev.muster.unstable.execution.LiveWaits;
import dev.muster.unstable.execution.Waits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The order in which robots pass each place, during one run. Reserved visits come first, in the
 * order of their reservation, and the others follow in the order of lockstep.
 *
 * <p>A robot goes before late ones by reserving the shortest run of its next visits that ends where
 * it passes nobody. All that such a run waits for is reserved already, so by induction reserved
 * visits can be made whatever the others do, and the rest still can in the order of lockstep. So no
 * deadlock arises, and no graph is searched. Since any two visits of rival places are always
 * ordered, no collision does either. Su et al., "Bidirectional Temporal Plan Graph", choose the
 * swaps beforehand instead.
 */
final class LiveOrder {

  /** A longer reservation would keep too many others waiting. */
  private static final int MOST_STEPS_RESERVED = 32;

  /** Nobody is passed by a robot this far ahead, or a cycle if that is more, so none starves. */
  private static final int MOST_LEAD = 1000;

  private final PlaceVisits visits;
  private final boolean isOfBodies;
  private final LiveWaits kept;
  private final long[] counters;
  private final boolean[] lost;

  /** By robot: its first visit that has not ended, and its first that is not reserved. */
  private final long[] current;

  private final long[] unreserved;

  /** By robot: its last visit that nobody may pass any more, though it may not be reserved. */
  private final long[] claimed;

  /** By place: no earlier visit is still to be reserved. */
  private final long[] firstOpen;

  /** By place: the reserved visits that have not ended, each followed by its turn. */
  private final LongArrayList[] reserved;

  private final long[] lastEnded;
  private final LongArrayList ahead = new LongArrayList();
  private final IntArrayList passed = new IntArrayList();
  private long turn;
  private long obstacle = PlaceVisits.NONE;

  LiveOrder(PlaceVisits visits, boolean isOfBodies, Waits waits) {
    this.visits = visits;
    this.isOfBodies = isOfBodies;
    counters = new long[visits.robots()];
    lost = new boolean[counters.length];
    kept = new LiveWaits(waits, robot -> counters[robot], robot -> lost[robot]);
    current = new long[counters.length];
    Arrays.setAll(current, visits::firstOfRobot);
    unreserved = current.clone();
    claimed = current.clone();
    firstOpen = new long[visits.places()];
    Arrays.setAll(firstOpen, visits::firstOfPlace);
    reserved = new LongArrayList[firstOpen.length];
    Arrays.setAll(reserved, place -> new LongArrayList());
    lastEnded = new long[firstOpen.length];
    Arrays.fill(lastEnded, PlaceVisits.NONE);
  }

  LiveWaits kept() {
    return kept;
  }

  long counter(int robot) {
    return counters[robot];
  }

  /** The robot's first visit that has not ended. */
  long current(int robot) {
    return current[robot];
  }

  /** Its first that is not reserved. */
  long unreserved(int robot) {
    return unreserved[robot];
  }

  /** The last visit of a place that has ended, if any. */
  long lastEnded(int place) {
    return lastEnded[place];
  }

  /** A robot has committed its next step, or step 0. */
  void advance(int robot, long counter) {
    counters[robot] = counter;
    while (visits.leave(current[robot]) <= counter) {
      lastEnded[visits.place(current[robot])] = current[robot];
      end(robot);
    }
    unreserved[robot] = Math.max(unreserved[robot], current[robot]);
    // Between two vertices a robot cannot make way for one that comes towards it.
    claimed[robot] = current[robot];
    if (isOfBodies) {
      // Its holds for this way are about to be fixed, and at its end it stands on the next piece.
      while (visits.enter(claimed[robot]) <= counter) {
        claimed[robot] = visits.nextOfRobot(claimed[robot]);
      }
    } else if (visits.enter(unreserved[robot]) <= counter) {
      reserveNext(robot);
    }
  }

  /** A robot that fails leaves the floor. */
  void remove(int robot) {
    lost[robot] = true;
    while (current[robot] < unreserved[robot]) {
      end(robot);
    }
    current[robot] = PlaceVisits.NONE;
    unreserved[robot] = PlaceVisits.NONE;
  }

  private void end(int robot) {
    long visit = current[robot];
    if (visit < unreserved[robot]) {
      LongArrayList queue = reserved[visits.place(visit)];
      int index = indexIn(queue, visit);
      queue.removeElements(index, index + 2);
    }
    current[robot] = visits.nextOfRobot(visit);
  }

  private static int indexIn(LongArrayList queue, long visit) {
    int index = 0;
    while (queue.getLong(index) != visit) {
      index += 2;
    }
    return index;
  }

  private void reserveNext(int robot) {
    long visit = unreserved[robot];
    reserved[visits.place(visit)].add(visit);
    reserved[visits.place(visit)].add(turn++);
    unreserved[robot] = visits.nextOfRobot(visit);
  }

  /** The other robots' visits that must end before this one begins. Valid until the next call. */
  LongArrayList ahead(long visit) {
    int robot = visits.robot(visit);
    int place = visits.place(visit);
    boolean isReserved = visit < unreserved[robot];
    long ownTurn =
        isReserved ? reserved[place].getLong(indexIn(reserved[place], visit) + 1) : Long.MAX_VALUE;
    ahead.clear();
    for (int rival : visits.rivals(place)) {
      LongArrayList queue = reserved[rival];
      for (int index = 0; index < queue.size() && queue.getLong(index + 1) < ownTurn; index += 2) {
        if (visits.robot(queue.getLong(index)) != robot) {
          ahead.add(queue.getLong(index));
        }
      }
      if (!isReserved && firstOpen[rival] < visit) {
        addOpen(rival, robot, visit);
      }
    }
    return ahead;
  }

  private void addOpen(int place, int robot, long visit) {
    for (long earlier = firstOpen[place]; earlier < visit; earlier = visits.nextOfPlace(earlier)) {
      int other = visits.robot(earlier);
      if (earlier < unreserved[other]) {
        if (earlier == firstOpen[place]) {
          firstOpen[place] = visits.nextOfPlace(earlier);
        }
      } else if (other != robot) {
        ahead.add(earlier);
      }
    }
  }

  /** Reserves a robot's next visit, with as many later ones as that takes, if it is safe. */
  boolean reserve(int robot) {
    passed.clear();
    obstacle = PlaceVisits.NONE;
    long checked = counters[robot];
    for (long visit = unreserved[robot]; ; visit = visits.nextOfRobot(visit)) {
      long enter = visits.enter(visit);
      if (enter - counters[robot] > MOST_STEPS_RESERVED
          || !kept.holdUpTo(robot, checked + 1, enter)) {
        return false;
      }
      checked = enter;
      boolean passes = false;
      LongArrayList before = ahead(visit);
      for (int index = 0; index < before.size(); index++) {
        long earlier = before.getLong(index);
        int other = visits.robot(earlier);
        boolean isReserved = earlier < unreserved[other];
        if (isReserved ? !willEnd(earlier, other) : !canPass(enter, earlier, other)) {
          obstacle = earlier;
          return false;
        }
        if (!isReserved && !passed.contains(other)) {
          passed.add(other);
        }
        passes |= !isReserved;
      }
      if (!passes) {
        while (unreserved[robot] <= visit) {
          reserveNext(robot);
        }
        return true;
      }
    }
  }

  /** Whether a reserved visit ends with no help from any that is not. */
  private boolean willEnd(long visit, int robot) {
    return visits.nextOfRobot(visit) < unreserved[robot];
  }

  private boolean canPass(long enter, long visit, int other) {
    boolean isClaimed = visit <= claimed[other] || (isOfBodies && visit == unreserved[other]);
    return !isClaimed && enter - visits.enter(visit) <= Math.max(MOST_LEAD, visits.cycle());
  }

  /** The robots that the last reservation went before. */
  IntArrayList passed() {
    return passed;
  }

  /** The visit that stood in the way of the last reservation that failed, if one did. */
  long obstacle() {
    return obstacle;
  }
}
