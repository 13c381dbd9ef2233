package dev.muster.planner.internal.discrete.mapf;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps robots from crowding round a small region that many must visit, where those that have been
 * there could not get out again. A robot comes no nearer while the robots ahead of it take up more
 * than a share of the floor between it and the region.
 */
final class Queues {
  private static final int PLACES_FOR_A_ROBOT = 8;

  /** The most visited regions have a queue, which takes a table each. */
  private static final int MOST_REGIONS = 32;

  private static final int LEAST_VISITORS = 12;
  private static final int NO_QUEUE = -1;

  /** By robot and leg. */
  private final int[][] queueOf;

  /** By queue and place: how many places are no farther from the region. */
  private final List<int[]> room = new ArrayList<>();

  private record Region(Roads roads, PathLeg leg) {}

  /** Robots that may share places need none. */
  Queues(List<PathTask> tasks, boolean apart) {
    Map<Region, Integer> visitors = new LinkedHashMap<>();
    tasks.forEach(task -> visits(task).forEach(region -> visitors.merge(region, 1, Integer::sum)));
    List<Region> busy =
        visitors.entrySet().stream()
            .filter(region -> apart && region.getValue() >= LEAST_VISITORS)
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_REGIONS)
            .map(Map.Entry::getKey)
            .toList();
    busy.forEach(region -> room.add(roomAround(region)));
    queueOf =
        tasks.stream()
            .map(task -> visits(task).mapToInt(busy::indexOf).toArray())
            .toArray(int[][]::new);
  }

  /** The robots that are to come no nearer for now. */
  BitSet waiting(int[] places, int[] legs) {
    BitSet waiting = new BitSet();
    for (int queue = 0; queue < room.size(); queue++) {
      int own = queue;
      int[] around = room.get(queue);
      int[] robots =
          IntStream.range(0, legs.length).filter(r -> queue(r, legs[r]) == own).toArray();
      IntArrays.stableSort(robots, (a, b) -> Integer.compare(around[places[a]], around[places[b]]));
      for (int ahead = 0; ahead < robots.length; ahead++) {
        waiting.set(robots[ahead], ahead * PLACES_FOR_A_ROBOT > around[places[robots[ahead]]]);
      }
    }
    return waiting;
  }

  private int queue(int robot, int leg) {
    return leg < queueOf[robot].length ? queueOf[robot][leg] : NO_QUEUE;
  }

  private static Stream<Region> visits(PathTask task) {
    return task.legs().stream()
        .limit(task.legs().size() - 1)
        .map(it -> new Region(task.roads(), it));
  }

  private static int[] roomAround(Region region) {
    DistanceTable table =
        DistanceTable.to(region.roads(), region.leg().allowed(), region.leg().target());
    int[] order = IntStream.range(0, region.roads().size()).toArray();
    IntArrays.stableSort(order, (a, b) -> table.distance(0, a) - table.distance(0, b));
    int[] room = new int[order.length];
    for (int i = order.length - 1; i >= 0; i--) {
      boolean tied =
          i + 1 < order.length && table.distance(0, order[i]) == table.distance(0, order[i + 1]);
      room[order[i]] = tied ? room[order[i + 1]] : i + 1;
    }
    return room;
  }
}
