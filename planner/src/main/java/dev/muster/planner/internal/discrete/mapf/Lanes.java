package dev.muster.planner.internal.discrete.mapf;

import dev.muster.planning.Deadline;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Distances that steer PIBT with the traffic. Each robot in turn takes its cheapest way, where a
 * move costs more for each way that runs against it, so corridors become one-way lanes. After Chen
 * et al., "Traffic Flow Optimisation for Lifelong Multi-Agent Path Finding".
 */
final class Lanes {
  private static final int ROUNDS = 2;

  /** The robots of a batch see the same tolls. A team with fewer robots needs no lanes. */
  private static final int BATCHES = 50;

  /** Costs are in these parts of a tick. */
  private static final int FINE = 8;

  /** In those parts of a typical move, for each other way. */
  private static final double FOR_ONCOMING = 3;

  private static final double FOR_SHARING = 0.3;

  private final int[] starts;
  private final Long2IntMap ofMove = new Long2IntOpenHashMap();
  private final int[] ofPlace;

  Lanes(int[] starts, int places) {
    this.starts = starts;
    ofPlace = new int[places];
  }

  /** In nodes of path finding, for tables of this size. A node costs about as much as 3 entries. */
  static long work(long entries) {
    return ROUNDS * entries / 3;
  }

  static boolean helpWith(int robots) {
    return robots >= BATCHES;
  }

  /** Tables for the same tasks, with tolls added to their costs. */
  DistanceTable[] guides(DistanceTable[] plain, Deadline deadline) {
    DistanceTable[] guides = plain.clone();
    IntList[] ways = new IntList[plain.length];
    Arrays.fill(ways, IntList.of());
    for (int batch = 0; batch < ROUNDS * BATCHES; batch++) {
      deadline.check();
      int[] robots =
          IntStream.iterate(batch % BATCHES, r -> r < ways.length, r -> r + BATCHES).toArray();
      Arrays.stream(robots).forEach(robot -> count(ways[robot], -1));
      IdentityHashMap<int[][], int[][]> tolled = new IdentityHashMap<>();
      Map<DistanceTable, DistanceTable> made = new HashMap<>();
      for (int robot : robots) {
        DistanceTable own = plain[robot];
        int[][] costs = tolled.computeIfAbsent(own.costs(), added -> withTolls(own));
        guides[robot] =
            made.computeIfAbsent(own, added -> new DistanceTable(own.task(), costs, FINE));
        ways[robot] = guides[robot].bestWay(0, starts[robot]);
      }
      Arrays.stream(robots).forEach(robot -> count(ways[robot], 1));
    }
    return guides;
  }

  private int[][] withTolls(DistanceTable table) {
    Roads roads = table.task().roads();
    int[][] costs = new int[roads.size()][];
    for (int from = 0; from < costs.length; from++) {
      int[] next = roads.next(from);
      costs[from] = new int[next.length];
      for (int move = 0; move < next.length; move++) {
        double toll =
            FOR_ONCOMING * ofMove.get(Roads.way(next[move], from))
                + FOR_SHARING * ofPlace[next[move]];
        costs[from][move] = FINE * table.costs()[from][move] + (int) (toll * roads.typicalTicks());
      }
    }
    return costs;
  }

  private void count(IntList way, int amount) {
    for (int i = 1; i < way.size(); i++) {
      ofPlace[way.getInt(i)] += amount;
      ofMove.mergeInt(Roads.way(way.getInt(i - 1), way.getInt(i)), amount, Integer::sum);
    }
  }
}
