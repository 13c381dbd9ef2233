package dev.muster.planner.internal.discrete.mapf;

import dev.muster.unstable.graph.NodeHeap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The quickest path of one robot among the booked ones: A* over legs, places and the intervals in
 * which a place is free. After Phillips and Likhachev, "SIPP: Safe Interval Path Planning for
 * Dynamic Environments".
 */
final class Sipp {
  /** Up to so many places of rest, it pays to look up when the first of them is free for good. */
  private static final int FEW_TARGETS = 32;

  private static final int MOST_NODES = 1 << 21;
  private static final int DISTANCE_BITS = 29;

  // The fields of a node.
  private static final int PLACE = 0;
  private static final int LEG = 1;
  private static final int ARRIVAL = 2;
  private static final int READY = 3;
  private static final int UNTIL = 4;
  private static final int PARENT = 5;
  private static final int SLOT = 6;
  private static final int FIELDS = 7;

  private final Bookings bookings;
  private final DistanceTable[] tables;
  private final boolean maySwap;
  private final boolean hasCapacities;
  private final int places;
  private final NodeHeap open = new NodeHeap();

  /** By leg and place: the search that saw it last, and where its intervals begin in earliest. */
  private final int[] seenIn;

  private final int[] firstSlot;
  private final int[] mergedIn;
  private final int[][] merged;
  private int[] earliest = new int[1024];
  private int[] nodes = new int[1024 * FIELDS];
  private int slots;
  private int used;
  private int search;
  private int robot;
  private int bound;
  private int restFrom;
  private int greed = 4;
  private long work;

  Sipp(Bookings bookings, DistanceTable[] tables, TrafficRules rules) {
    this.bookings = bookings;
    this.tables = tables;
    maySwap = rules.apart() && rules.headway() == 0;
    hasCapacities = !rules.capacities().isEmpty();
    places = tables[0].task().roads().size();
    int legs = Stream.of(tables).mapToInt(by -> by.task().legs().size()).max().orElseThrow();
    seenIn = new int[legs * places];
    firstSlot = new int[legs * places];
    mergedIn = new int[places];
    merged = new int[places][];
  }

  /** The nodes expanded by all searches so far. */
  long work() {
    return work;
  }

  /** The weight of the distance, in quarters. Above 4 a path need not be the quickest. */
  void setGreed(int quarters) {
    greed = quarters;
  }

  /** A path that ends by the given time, if there is one. The robot must have no bookings. */
  Optional<TimedPath> find(int who, int start, int latestEnd) {
    robot = who;
    bound = Math.min(latestEnd, TimedPath.FOR_EVER - 1);
    search++;
    slots = 0;
    used = 0;
    open.clear();
    DistanceTable table = tables[robot];
    restFrom = earliestRest(table.task().last().target());
    int leg = table.legAfter(0, start);
    if (restFrom <= bound) {
      enter(-1, start, leg, 0, 0, leg > 0 ? table.task().hold() : 0);
    }
    while (!open.isEmpty() && used < MOST_NODES * FIELDS) {
      int node = open.poll();
      if (nodes[node + READY] > earliest[nodes[node + SLOT]]) {
        continue;
      }
      if (nodes[node + UNTIL] == TimedPath.FOR_EVER
          && table.isDone(nodes[node + LEG], nodes[node + PLACE])) {
        return Optional.of(pathTo(node));
      }
      work++;
      expand(node, table);
    }
    return Optional.empty();
  }

  private int earliestRest(BitSet target) {
    if (target.cardinality() > FEW_TARGETS) {
      return 0;
    }
    int first = TimedPath.FOR_EVER;
    for (int place = target.nextSetBit(0); place >= 0; place = target.nextSetBit(place + 1)) {
      int[] row = row(place);
      int size = size(place, row);
      first = Math.min(first, size == 0 ? 0 : row[size - Bookings.STRIDE + 1] + 1);
    }
    return first;
  }

  private void expand(int node, DistanceTable table) {
    Roads roads = table.task().roads();
    int from = nodes[node + PLACE];
    int leg = nodes[node + LEG];
    int ready = nodes[node + READY];
    int latest = nodes[node + UNTIL] + 1;
    int[] next = roads.next(from);
    int[] ticks = roads.ticks(from);
    int[] dwells = roads.dwellTicks(from);
    for (int move = 0; move < next.length; move++) {
      int to = next[move];
      int first = ready + ticks[move];
      if (first <= latest && first + table.onEntering(leg, to) <= bound) {
        int later = table.legAfter(leg, to);
        int hold = later > leg ? table.task().hold() : 0;
        enter(node, to, later, first, latest, Math.max(dwells[move], hold));
      }
    }
  }

  /** Opens a node for each free interval of the place in which the robot can arrive and stand. */
  private void enter(int parent, int place, int leg, int first, int latest, int stand) {
    int[] row = row(place);
    int size = size(place, row);
    int distance = tables[robot].distance(leg, place);
    for (int at = Bookings.firstAfter(row, size, first); at <= size; at += Bookings.STRIDE) {
      int opens = at == 0 ? 0 : row[at - Bookings.STRIDE + 1] + 1;
      int arrival = Math.max(first, opens);
      int ready = arrival + stand;
      if (arrival > latest || ready + distance > bound) {
        return;
      }
      int until = at == size ? TimedPath.FOR_EVER : row[at] - 1;
      if (ready > until) {
        continue;
      }
      int slot = slotsOf(leg * places + place, size) + at / Bookings.STRIDE;
      boolean tight = maySwap && parent >= 0 && arrival == opens && arrival == latest;
      if (ready < earliest[slot]
          && !(tight && bookings.swaps(nodes[parent + PLACE], place, arrival))) {
        earliest[slot] = ready;
        int node = newNode();
        nodes[node + PLACE] = place;
        nodes[node + LEG] = leg;
        nodes[node + ARRIVAL] = arrival;
        nodes[node + READY] = ready;
        nodes[node + UNTIL] = until;
        nodes[node + PARENT] = parent;
        nodes[node + SLOT] = slot;
        long estimate = Math.max(4L * ready + (long) greed * distance, 4L * restFrom);
        open.add((estimate << DISTANCE_BITS) | distance, node);
      }
    }
  }

  private int[] row(int place) {
    if (!hasCapacities || !bookings.isLimited(robot, place)) {
      return bookings.at(place);
    }
    if (mergedIn[place] != search) {
      mergedIn[place] = search;
      merged[place] = bookings.withFullTimes(robot, place);
    }
    return merged[place];
  }

  private int size(int place, int[] row) {
    return hasCapacities && mergedIn[place] == search ? row.length : bookings.size(place);
  }

  private int slotsOf(int state, int size) {
    if (seenIn[state] != search) {
      int end = slots + size / Bookings.STRIDE + 1;
      if (end > earliest.length) {
        earliest = Arrays.copyOf(earliest, 2 * end);
      }
      Arrays.fill(earliest, slots, end, TimedPath.FOR_EVER);
      seenIn[state] = search;
      firstSlot[state] = slots;
      slots = end;
    }
    return firstSlot[state];
  }

  private int newNode() {
    if (used == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * used);
    }
    used += FIELDS;
    return used - FIELDS;
  }

  private TimedPath pathTo(int last) {
    int visits = 0;
    for (int node = last; node >= 0; node = nodes[node + PARENT]) {
      visits++;
    }
    int[] visited = new int[visits];
    int[] arrivals = new int[visits];
    for (int node = last; node >= 0; node = nodes[node + PARENT]) {
      visited[--visits] = nodes[node + PLACE];
      arrivals[visits] = nodes[node + ARRIVAL];
    }
    return new TimedPath(visited, arrivals, nodes[last + READY]);
  }
}
