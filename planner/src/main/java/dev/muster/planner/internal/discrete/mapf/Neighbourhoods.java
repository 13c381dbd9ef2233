package dev.muster.planner.internal.discrete.mapf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;

/** Picks a few robots that are likely to gain by being planned again together. */
final class Neighbourhoods {
  private static final int WALKS = 10;

  enum Kind {
    /** A late robot, and those in the way of its quicker paths. */
    BLOCKERS,

    /** A late robot, and those that are near it at some time. */
    BYSTANDERS,

    /** A late robot, and any others. Only this finds those that take up a capacity. */
    ANY
  }

  private final DistanceTable[] tables;
  private final TimedPath[] paths;
  private final Bookings bookings;
  private final SplittableRandom random;

  /** Reads the paths and the bookings as they change. */
  Neighbourhoods(
      DistanceTable[] tables, TimedPath[] paths, Bookings bookings, SplittableRandom random) {
    this.tables = tables;
    this.paths = paths;
    this.bookings = bookings;
    this.random = random;
  }

  /** The late robot comes first. There may be fewer than were asked for. */
  IntList around(int late, Kind kind, int size) {
    IntList chosen = IntArrayList.of(late);
    for (int walk = 0; walk < WALKS * size && chosen.size() < size; walk++) {
      int robot = walk < 2 ? late : chosen.getInt(random.nextInt(chosen.size()));
      switch (kind) {
        case BLOCKERS -> addBlockers(robot, chosen, size);
        case BYSTANDERS -> addBystander(robot, chosen);
        case ANY -> add(random.nextInt(paths.length), chosen);
      }
    }
    return chosen;
  }

  private void addBlockers(int robot, IntList chosen, int size) {
    TimedPath path = paths[robot];
    DistanceTable table = tables[robot];
    int last = path.visits() - 1;
    // Whoever last crosses the place of rest may be what keeps the robot from it.
    int[] row = bookings.at(path.place(last));
    int at = bookings.size(path.place(last)) - 2 * Bookings.STRIDE;
    for (int end = path.arrival(last); at >= 0 && chosen.size() < size; at -= Bookings.STRIDE) {
      if (row[at + 1] + 2 * table.task().roads().typicalTicks() < end || random.nextBoolean()) {
        break;
      }
      add(row[at + 2], chosen);
      end = row[at];
    }
    int visit = random.nextInt(path.visits());
    int leg = 0;
    for (int i = 0; i <= visit; i++) {
      leg = table.legAfter(leg, path.place(i));
    }
    walk(robot, leg, path.place(visit), path.arrival(visit), chosen, size);
  }

  /** Takes a random way on which the robot would be earlier than it is, and notes whom it meets. */
  private void walk(int robot, int firstLeg, int start, int startTime, IntList chosen, int size) {
    DistanceTable table = tables[robot];
    Roads roads = table.task().roads();
    int leg = firstLeg;
    int place = start;
    int time = startTime;
    while (chosen.size() < size && !table.isDone(leg, place)) {
      int[] next = roads.next(place);
      int pick = -1;
      for (int move = 0, options = 0; move < next.length; move++) {
        int left = table.costs(place)[move] + table.onEntering(leg, next[move]);
        boolean direct = left == table.distance(leg, place);
        if (time + left < paths[robot].end()
            && (direct || random.nextInt(8) == 0)
            && random.nextInt(++options) == 0) {
          pick = move;
        }
      }
      if (pick < 0) {
        return;
      }
      time += table.costs(place)[pick];
      int other = bookings.holder(next[pick], time);
      add(other == Pibt.NONE ? bookings.holder(place, time) : other, chosen);
      place = next[pick];
      leg = table.legAfter(leg, place);
    }
  }

  private void addBystander(int robot, IntList chosen) {
    Roads roads = tables[robot].task().roads();
    int visit = random.nextInt(paths[robot].visits());
    int place = paths[robot].place(visit);
    for (int hops = random.nextInt(3); hops > 0 && roads.next(place).length > 0; hops--) {
      place = roads.next(place)[random.nextInt(roads.next(place).length)];
    }
    int shift = random.nextInt(-3, 4) * roads.typicalTicks();
    add(bookings.holder(place, paths[robot].arrival(visit) + shift), chosen);
  }

  private static void add(int robot, IntList chosen) {
    if (robot != Pibt.NONE && !chosen.contains(robot)) {
      chosen.add(robot);
    }
  }
}
