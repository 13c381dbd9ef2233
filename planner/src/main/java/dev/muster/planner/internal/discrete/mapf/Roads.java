package dev.muster.planner.internal.discrete.mapf;

import dev.muster.planner.internal.discrete.team.StepGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;

/**
 * One world's moves, by the numbers of the team's places. A move is known by the place that it
 * leaves and its index there. Stays are not listed. The caller must not change the arrays.
 */
public final class Roads {
  private final int[][] next;
  private final int[][] previous;
  private final int[][] previousMove;
  private final double[][] times;
  private final int[][] ticks;
  private final int[][] dwellTicks;
  private final int[][] dwellSteps;
  private final int[][] costs;
  private final double[] longestDwell;
  private final BitSet stays = new BitSet();
  private final int typicalTicks;
  private final OptionalDouble uniformTime;

  public Roads(StepGraph world, int places, TickScale scale) {
    next = new int[places][0];
    times = new double[places][0];
    ticks = new int[places][0];
    dwellTicks = new int[places][0];
    dwellSteps = new int[places][0];
    costs = new int[places][0];
    longestDwell = new double[places];
    typicalTicks = scale.ticks(scale.step());
    for (int vertex = 0; vertex < world.size(); vertex++) {
      addMoves(world, vertex, scale);
    }
    uniformTime =
        scale.even() && !hasDwells() ? OptionalDouble.of(scale.tick()) : OptionalDouble.empty();
    int[] entries = new int[places];
    Arrays.stream(next).flatMapToInt(Arrays::stream).forEach(to -> entries[to]++);
    previous = Arrays.stream(entries).mapToObj(int[]::new).toArray(int[][]::new);
    previousMove = Arrays.stream(entries).mapToObj(int[]::new).toArray(int[][]::new);
    for (int from = 0; from < places; from++) {
      for (int move = 0; move < next[from].length; move++) {
        int to = next[from][move];
        previous[to][--entries[to]] = from;
        previousMove[to][entries[to]] = move;
      }
    }
  }

  private void addMoves(StepGraph world, int vertex, TickScale scale) {
    int from = world.place(vertex);
    int[] ends = Arrays.stream(world.successors(vertex)).filter(to -> to != vertex).toArray();
    stays.set(from, world.allowsStayAt(vertex));
    next[from] = new int[ends.length];
    times[from] = new double[ends.length];
    ticks[from] = new int[ends.length];
    dwellTicks[from] = new int[ends.length];
    dwellSteps[from] = new int[ends.length];
    costs[from] = new int[ends.length];
    for (int move = 0; move < ends.length; move++) {
      double time = world.time(vertex, ends[move]);
      double dwell = world.dwell(vertex, ends[move]);
      next[from][move] = world.place(ends[move]);
      times[from][move] = time + dwell;
      longestDwell[next[from][move]] = Math.max(longestDwell[next[from][move]], dwell);
      ticks[from][move] = scale.ticks(time);
      dwellTicks[from][move] = scale.ticks(dwell);
      dwellSteps[from][move] = scale.steps(dwell);
      costs[from][move] = ticks[from][move] + dwellTicks[from][move];
    }
  }

  /** A number for the way from one place to another. */
  public static long way(int from, int to) {
    return ((long) from << Integer.SIZE) | to;
  }

  public int size() {
    return next.length;
  }

  public int[] next(int place) {
    return next[place];
  }

  /** The index of the move between two places, or −1. */
  public int move(int from, int to) {
    for (int move = 0; move < next[from].length; move++) {
      if (next[from][move] == to) {
        return move;
      }
    }
    return -1;
  }

  /** The exact time of each move from a place, with the dwell after it. */
  public double[] times(int place) {
    return times[place];
  }

  public int[] dwellSteps(int place) {
    return dwellSteps[place];
  }

  /** The places at which a robot may stay. */
  public BitSet stays() {
    return stays;
  }

  public double longestDwellOnEntering(BitSet places) {
    return places.stream().mapToDouble(place -> longestDwell[place]).max().orElse(0);
  }

  /** The ticks of each move and the dwell after it, by place and move. */
  public int[][] costs() {
    return costs;
  }

  /** The ticks of the team's typical move. */
  public int typicalTicks() {
    return typicalTicks;
  }

  int[] previous(int place) {
    return previous[place];
  }

  /** For each of the previous places, the index of its move to this one. */
  int[] previousMove(int place) {
    return previousMove[place];
  }

  int[] ticks(int place) {
    return ticks[place];
  }

  int[] dwellTicks(int place) {
    return dwellTicks[place];
  }

  /** The time that every move takes, if there is one and no dwell adds to it. */
  public OptionalDouble uniformTime() {
    return uniformTime;
  }

  private boolean hasDwells() {
    return Arrays.stream(longestDwell).anyMatch(dwell -> dwell > 0);
  }
}
