package dev.muster.planner.internal.discrete.mapf;

import dev.muster.planner.internal.discrete.team.StepGraph;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The distances that each robot follows in the search for first paths. It takes the lanes until it
 * reaches its goal or the team stalls, since robots that push each other off their goals get past
 * each other only by plain distances. Where many may rest in one region, its nearest part fills up.
 * So when the team stalls, a robot outside makes for a place of the region that is free.
 */
final class Steering {
  /** In tries that bring the team no nearer to its goals. */
  private static final int PATIENCE = 5;

  private static final int TRIES_FOR_A_FREE_PLACE = 10;

  private final DistanceTable[] plain;
  private final DistanceTable[] current;
  private final Queues queues;
  private final BitSet isRedirected = new BitSet();
  private long leastLeft = Long.MAX_VALUE;
  private int stalled;

  /** The distances that may still be worked out for such robots. */
  private long redirections;

  Steering(DistanceTable[] lanes, DistanceTable[] plain, Queues queues, long mostEntries) {
    this.queues = queues;
    this.plain = plain;
    this.current = lanes.clone();
    this.redirections = mostEntries;
  }

  /** The array changes with each update. */
  DistanceTable[] tables() {
    return current;
  }

  /** For how many tries the team has come no nearer. */
  int stalled() {
    return stalled;
  }

  /** The robots that stay where they are unless they are pushed. */
  BitSet waiting(int[] places, int[] legs) {
    return queues.waiting(places, legs);
  }

  /** The steps that the robot has to go. */
  int remaining(int robot, int leg, int place) {
    return plain[robot].distance(leg, place) / plain[robot].stayCost();
  }

  void update(int[] places, int[] legs) {
    long left = 0;
    for (int robot = 0; robot < current.length; robot++) {
      left += plain[robot].distance(legs[robot], places[robot]);
      if (current[robot].isDone(legs[robot], places[robot])
          || (stalled > PATIENCE && !isRedirected.get(robot))) {
        current[robot] = plain[robot];
        isRedirected.clear(robot);
      }
    }
    stalled = left < leastLeft ? 0 : stalled + 1;
    leastLeft = Math.min(leastLeft, left);
    if (stalled > 0 && stalled % TRIES_FOR_A_FREE_PLACE == 0) {
      redirect(places, legs);
    }
  }

  private void redirect(int[] places, int[] legs) {
    BitSet taken = new BitSet();
    Arrays.stream(places).forEach(taken::set);
    isRedirected.stream().forEach(robot -> taken.or(current[robot].task().last().target()));
    for (int robot = 0; robot < current.length && redirections > 0; robot++) {
      PathTask task = plain[robot].task();
      if (legs[robot] == task.legs().size() - 1
          && !plain[robot].isDone(legs[robot], places[robot])
          && !isRedirected.get(robot)
          && task.last().target().cardinality() > 1) {
        BitSet free = PlaceSets.without(task.last().target(), taken);
        DistanceTable toFree = plain[robot].endingOn(free);
        redirections -= 2 * task.distances();
        if (toFree.distance(legs[robot], places[robot]) < DistanceTable.UNREACHABLE) {
          IntList way = toFree.bestWay(legs[robot], places[robot]);
          int end = way.getInt(way.size() - 1);
          taken.set(end);
          current[robot] = plain[robot].endingOn(StepGraph.only(end));
          isRedirected.set(robot);
        }
      }
    }
  }
}
