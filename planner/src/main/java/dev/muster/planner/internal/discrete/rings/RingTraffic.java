package dev.muster.planner.internal.discrete.rings;

import dev.muster.planner.internal.discrete.mapf.Roads;
import dev.muster.planner.internal.discrete.mapf.TrafficRules;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;

/** The share of a lap for which the rings take up each place, and each way between two places. */
final class RingTraffic {
  /** Tolls are in these parts of a typical move. */
  static final int FINE = 8;

  /** In typical moves, for traffic that takes up the whole lap. */
  private static final double FOR_SHARING = 2;

  private static final double FOR_MEETING_HEAD_ON = 24;

  /** Rings cannot cross at a place that they fill, so that is worth a long way round. */
  private static final double FOR_OVERFILLING = 200;

  private final TrafficRules rules;
  private final double[] ofPlace;
  private final Long2DoubleMap ofWay = new Long2DoubleOpenHashMap();

  RingTraffic(int places, TrafficRules rules) {
    this.rules = rules;
    ofPlace = new double[places];
  }

  /** Adds a part of a walk, or takes it off with a negative share. */
  void add(IntList walk, double share) {
    for (int i = 1; i < walk.size() && rules.apart(); i++) {
      int from = walk.getInt(i - 1);
      int to = walk.getInt(i);
      ofPlace[to] += from == to ? share / (rules.headway() + 1) : share;
      ofWay.mergeDouble(Roads.way(from, to), share, Double::sum);
    }
  }

  /** The costs of the moves, for a ring that would take up this share of each place. */
  int[][] costs(RingClass riders, int[][] untolled, double share) {
    Roads roads = riders.round().roads();
    int[][] costs = new int[untolled.length][];
    for (int from = 0; from < costs.length; from++) {
      int[] next = roads.next(from);
      costs[from] = new int[next.length];
      for (int move = 0; move < next.length; move++) {
        double toll = toll(from, next[move], share) * roads.typicalTicks();
        costs[from][move] = (int) Math.round(FINE * (untolled[from][move] + toll));
      }
    }
    return costs;
  }

  /** In typical moves. */
  double toll(int from, int to, double share) {
    double taken = ofPlace[to];
    if (taken < 1e-9) {
      return 0;
    }
    double oncoming = ofWay.get(Roads.way(to, from));
    return FOR_SHARING * taken
        + FOR_MEETING_HEAD_ON * oncoming
        + (taken + share > 1 + 1e-9 ? FOR_OVERFILLING : 0);
  }
}
