package dev.muster.planner.internal.discrete.mapf;

import dev.muster.unstable.graph.NodeHeap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The cost of finishing a task from each place, on each leg, with no other robot about. One
 * backward Dijkstra search for a leg, which starts from the costs of the leg after it.
 */
public final class DistanceTable {
  public static final int UNREACHABLE = 1 << 29;

  private final PathTask task;
  private final int[][] costs;
  private final int stayCost;
  private final BitSet[] allowed;
  private final BitSet[] targets;
  private final int[][] distances;

  public DistanceTable(PathTask task) {
    this(task, task.roads().costs(), 1);
  }

  /** With other positive costs than the time, by place and move, in so many parts of a tick. */
  public DistanceTable(PathTask task, int[][] costs, int parts) {
    this.stayCost = parts * task.roads().typicalTicks();
    this.task = task;
    this.costs = costs;
    allowed = task.legs().stream().map(PathLeg::allowed).toArray(BitSet[]::new);
    targets = task.legs().stream().map(PathLeg::target).toArray(BitSet[]::new);
    distances = new int[allowed.length][];
    for (int leg = distances.length - 1; leg >= 0; leg--) {
      distances[leg] = search(leg);
    }
  }

  /** For a single leg. */
  public static DistanceTable to(Roads roads, BitSet through, BitSet target) {
    return new DistanceTable(new PathTask(roads, List.of(new PathLeg(through, target)), 0));
  }

  public PathTask task() {
    return task;
  }

  /**
   * The leg of a robot that enters a place on this one. A target that is a dead end is no target.
   */
  public int legAfter(int leg, int place) {
    if (leg + 1 < distances.length && targets[leg].get(place)) {
      int later = legAfter(leg + 1, place);
      if (distances[later][place] < UNREACHABLE) {
        return later;
      }
    }
    return leg;
  }

  /** For a robot that is at the place, and on the leg. */
  public int distance(int leg, int place) {
    return distances[leg][place];
  }

  /** For a robot that enters the place while on the leg. */
  public int onEntering(int leg, int place) {
    int later = legAfter(leg, place);
    return later > leg || allowed[leg].get(place) ? distances[later][place] : UNREACHABLE;
  }

  public int[] costs(int place) {
    return costs[place];
  }

  /** The first move of a cheapest way. The robot must have one, and not be done. */
  public int bestMove(int leg, int place) {
    int[] next = task.roads().next(place);
    int move = 0;
    while (costs[place][move] + onEntering(leg, next[move]) != distances[leg][place]) {
      move++;
    }
    return move;
  }

  /** With the same costs. */
  DistanceTable endingOn(BitSet target) {
    return new DistanceTable(task.endingOn(target), costs, stayCost / task.roads().typicalTicks());
  }

  int[][] costs() {
    return costs;
  }

  /** What it costs to wait for as long as a typical move takes. */
  int stayCost() {
    return stayCost;
  }

  /** The places of a cheapest way. The robot must have one. */
  IntList bestWay(int firstLeg, int start) {
    IntList way = IntArrayList.of(start);
    int place = start;
    for (int leg = legAfter(firstLeg, place); !isDone(leg, place); leg = legAfter(leg, place)) {
      place = task.roads().next(place)[bestMove(leg, place)];
      way.add(place);
    }
    return way;
  }

  boolean isDone(int leg, int place) {
    return leg == distances.length - 1 && distances[leg][place] == 0;
  }

  private int[] search(int leg) {
    Roads roads = task.roads();
    int[] distance = new int[roads.size()];
    Arrays.fill(distance, UNREACHABLE);
    NodeHeap heap = new NodeHeap();
    BitSet target = targets[leg];
    BitSet through = (BitSet) allowed[leg].clone();
    for (int end = target.nextSetBit(0); end >= 0; end = target.nextSetBit(end + 1)) {
      if (leg == distances.length - 1) {
        distance[end] = 0;
        heap.add(0, end);
        continue;
      }
      int onward = distances[legAfter(leg + 1, end)][end];
      if (onward < UNREACHABLE) {
        through.clear(end);
      }
      int[] previous = roads.previous(end);
      for (int i = 0; i < previous.length; i++) {
        int cost = onward + costs[previous[i]][roads.previousMove(end)[i]];
        if (cost < distance[previous[i]]) {
          distance[previous[i]] = cost;
          heap.add(cost, previous[i]);
        }
      }
    }
    spread(distance, heap, through);
    return distance;
  }

  /** Moves of cost 1 come in order by themselves, and so pass the heap by. */
  private void spread(int[] distance, NodeHeap heap, BitSet through) {
    Roads roads = task.roads();
    int[] queue = new int[distance.length];
    int head = 0;
    int tail = 0;
    while (head < tail || !heap.isEmpty()) {
      int place;
      if (head < tail && (heap.isEmpty() || distance[queue[head]] <= heap.leastKey())) {
        place = queue[head++];
      } else {
        long key = heap.leastKey();
        place = heap.poll();
        if (key > distance[place]) {
          continue;
        }
      }
      if (!through.get(place)) {
        continue;
      }
      int[] previous = roads.previous(place);
      int[] moves = roads.previousMove(place);
      for (int i = 0; i < previous.length; i++) {
        int from = previous[i];
        int cost = costs[from][moves[i]];
        if (distance[place] + cost < distance[from]) {
          distance[from] = distance[place] + cost;
          if (cost == 1) {
            queue[tail++] = from;
          } else {
            heap.add(distance[from], from);
          }
        }
      }
    }
  }
}
