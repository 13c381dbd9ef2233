package dev.muster.planner.internal.discrete.mapf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One step of the whole team, by priority inheritance with backtracking (Okumura et al., 2022), in
 * time linear in the team. Each robot in turn takes its best free place, and whoever stands there
 * chooses next. Two that meet in a corridor back out to a junction, as in LaCAM* (Okumura, 2023).
 */
final class Pibt {
  static final int NONE = -1;

  /** A choice is sorted as a long: cost, then hindrance, then chance, then its index. */
  private static final int INDEX_BITS = 20;

  private static final int CHANCE_BITS = 8;
  private static final int HINDRANCE_BITS = 3;

  private final DistanceTable[] tables;
  private final boolean apart;
  private final boolean mayRotate;
  private final Capacity[] capacities;
  private final SplittableRandom random;
  private final Corridors corridors;
  private final int[] occupant;
  private final int[] claimant;
  private final int[] inside;
  private final long[][] choices;
  private int[] from = new int[0];
  private int[] legs = new int[0];
  private int[] to = new int[0];
  private BitSet waiting = new BitSet();

  Pibt(DistanceTable[] tables, TrafficRules rules, boolean mayRotate, SplittableRandom random) {
    this.tables = tables;
    this.apart = rules.apart();
    this.mayRotate = mayRotate;
    this.capacities = rules.capacities().toArray(Capacity[]::new);
    this.random = random;
    occupant = new int[roads(0).size()];
    claimant = new int[occupant.length];
    Arrays.fill(occupant, NONE);
    Arrays.fill(claimant, NONE);
    inside = new int[capacities.length];
    choices = new long[tables.length][0];
    corridors = new Corridors(tables, occupant);
  }

  /** Robots whose next places are given, as a linked list. */
  record Forced(int robot, int place, @Nullable Forced rest, int size) {}

  /** The next places, unless the forced ones leave some robot nowhere to go. */
  Optional<int[]> step(
      int[] places, int[] onLegs, BitSet heldBack, int[] order, @Nullable Forced forced) {
    waiting = heldBack;
    from = places;
    legs = onLegs;
    to = new int[places.length];
    Arrays.fill(to, NONE);
    for (int robot = 0; robot < from.length && apart; robot++) {
      occupant[from[robot]] = robot;
    }
    Arrays.setAll(inside, capacity -> capacities[capacity].inside(places));
    boolean possible = true;
    for (Forced one = forced; one != null && possible; one = one.rest()) {
      possible = claim(one.robot(), one.place());
    }
    for (int i = 0; i < order.length && possible; i++) {
      possible = to[order[i]] != NONE || choose(order[i], NONE);
    }
    for (int robot = 0; robot < from.length; robot++) {
      occupant[from[robot]] = NONE;
      claimant[to[robot] == NONE ? from[robot] : to[robot]] = NONE;
    }
    return possible ? Optional.of(to) : Optional.empty();
  }

  private boolean choose(int robot, int pusher) {
    int here = from[robot];
    int[] next = roads(robot).next(here);
    int count = rank(robot, pusher);
    long[] ranked = choices[robot];
    int partner = apart ? partner(robot, place(ranked[0], next, here)) : NONE;
    for (int i = 0; i < count; i++) {
      int place = place(ranked[partner == NONE ? i : count - 1 - i], next, here);
      if (!claim(robot, place)) {
        continue;
      }
      int other = occupant[place];
      if (other != NONE && to[other] == NONE && !choose(other, robot)) {
        countEntry(robot, place, -1);
        to[robot] = NONE;
        continue;
      }
      if (i == 0 && partner != NONE && to[partner] == NONE && canEnter(partner, here)) {
        claim(partner, here);
      }
      return true;
    }
    to[robot] = here;
    claimant[here] = robot;
    return false;
  }

  /** The robot with which this one must change order, and which it therefore draws after it. */
  private int partner(int robot, int best) {
    int ahead = occupant[best];
    if (best == from[robot]) {
      return NONE;
    }
    if (ahead != NONE
        && to[ahead] == NONE
        && corridors.mustSwap(robot, ahead, from[robot], best, legs)
        && corridors.canBackOut(robot, best, from[robot], legs)) {
      return ahead;
    }
    for (int beside : roads(robot).next(from[robot])) {
      int behind = occupant[beside];
      if (behind != NONE
          && beside != best
          && corridors.mustSwap(behind, robot, from[robot], best, legs)
          && corridors.canBackOut(robot, best, from[robot], legs)) {
        return behind;
      }
    }
    return NONE;
  }

  private boolean canEnter(int robot, int place) {
    return roads(robot).move(from[robot], place) >= 0
        && tables[robot].onEntering(legs[robot], place) < DistanceTable.UNREACHABLE;
  }

  /** Sorts the robot's moves and its stay, best first, and returns how many there are. */
  private int rank(int robot, int pusher) {
    DistanceTable table = tables[robot];
    int here = from[robot];
    int[] next = roads(robot).next(here);
    if (choices[robot].length <= next.length) {
      choices[robot] = new long[next.length + 1];
    }
    long[] ranked = choices[robot];
    int count = 0;
    for (int move = 0; move < next.length; move++) {
      long left = table.onEntering(legs[robot], next[move]);
      if (left < DistanceTable.UNREACHABLE) {
        int hindrance = hindrance(robot, next[move], pusher);
        ranked[count++] = key(2 * (left + table.costs(here)[move]), hindrance, move);
      }
    }
    long left = table.distance(legs[robot], here);
    long stay = left == 0 || waiting.get(robot) ? 0 : 2 * (left + table.stayCost()) - 1;
    ranked[count++] = key(stay, 0, next.length);
    Arrays.sort(ranked, 0, count);
    return count;
  }

  /** Of equal places, the best is free and out of the pusher's way. */
  private int hindrance(int robot, int place, int pusher) {
    boolean inTheWay =
        pusher != NONE
            && tables[pusher].distance(legs[pusher], place)
                < tables[pusher].distance(legs[pusher], from[robot]);
    return (inTheWay ? 2 : 0) + (occupant[place] == NONE ? 0 : 1);
  }

  private long key(long cost, int hindrance, int index) {
    long chance = random.nextInt(1 << CHANCE_BITS);
    return ((((cost << HINDRANCE_BITS) | hindrance) << CHANCE_BITS) | chance) << INDEX_BITS | index;
  }

  private static int place(long key, int[] next, int here) {
    int index = (int) (key & ((1 << INDEX_BITS) - 1));
    return index < next.length ? next[index] : here;
  }

  private boolean claim(int robot, int place) {
    if (apart && (claimant[place] != NONE || closesRing(robot, place))) {
      return false;
    }
    for (int i = 0; i < capacities.length; i++) {
      // Those that leave in this step still count, so that a later schedule can keep the order.
      if (enters(i, robot, place) && inside[i] >= capacities[i].most()) {
        return false;
      }
    }
    countEntry(robot, place, 1);
    to[robot] = place;
    claimant[place] = robot;
    return true;
  }

  /** A swap is a ring of two. */
  private boolean closesRing(int robot, int place) {
    int other = occupant[place];
    while (other != NONE && to[other] != NONE && to[other] != from[other]) {
      if (to[other] == from[robot]) {
        return true;
      }
      other = mayRotate ? NONE : occupant[to[other]];
    }
    return false;
  }

  private void countEntry(int robot, int place, int amount) {
    for (int i = 0; i < capacities.length; i++) {
      inside[i] += enters(i, robot, place) ? amount : 0;
    }
  }

  private boolean enters(int capacity, int robot, int place) {
    return capacities[capacity].counts(robot, place)
        && !capacities[capacity].counts(robot, from[robot]);
  }

  private Roads roads(int robot) {
    return tables[robot].task().roads();
  }
}
