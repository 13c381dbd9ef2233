package dev.muster.planner.internal.discrete.routing;

import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.unstable.logic.Lasso;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cheap lasso for one robot, by dynamic programming over steps and vertices, in O(horizon ×
 * edges). A move costs its time, and more in the loop, where it is repeated, and a little more the
 * later it is, so that a robot goes first and waits afterwards. The best vertex at which to close
 * the loop would take one pass for each vertex, so only a few promising ones are tried.
 */
public final class Router {
  static final double FORBIDDEN = Double.POSITIVE_INFINITY;
  private static final double LOOP_WEIGHT = 3;
  private static final double LATENESS = 0.01;
  private static final int SEAMS_TRIED = 3;

  /** What it costs to be in the way of others. */
  public interface Tolls {
    Tolls NONE = new Tolls() {};

    default double at(int step, int vertex) {
      return 0;
    }

    /** For a move to another vertex that begins at this step. */
    default double between(int step, int from, int to) {
      return 0;
    }
  }

  private final StepGraph world;
  private final Lasso lasso;
  private final Tolls tolls;

  /** By step and vertex. */
  private final double[][] entry;

  /**
   * Prepares the search.
   *
   * @param allowed for each step, the vertices at which the robot may be
   */
  public Router(StepGraph world, Lasso lasso, List<BitSet> allowed, Tolls tolls) {
    this.world = world;
    this.lasso = lasso;
    this.tolls = tolls;
    this.entry = new double[lasso.length()][world.size()];
    for (int step = 0; step < lasso.length(); step++) {
      for (int vertex = 0; vertex < world.size(); vertex++) {
        entry[step][vertex] = allowed.get(step).get(vertex) ? tolls.at(step, vertex) : FORBIDDEN;
      }
    }
  }

  /** The cheapest path found, with the loop closed at one of the given vertices or a better one. */
  public Optional<int[]> route(int start, int... seams) {
    double[] atStart = only(start);
    atStart[start] = entry[0][start];
    double[][] prefix = forward(atStart, 0, lasso.prefix());
    double[] toSeam = prefix[lasso.prefix()];
    int[] best = null;
    double least = FORBIDDEN;
    for (int seam :
        IntStream.concat(Arrays.stream(seams), promisingSeams(toSeam)).distinct().toArray()) {
      double[][] loop = forward(only(seam), lasso.prefix(), lasso.length());
      double cost = toSeam[seam] + loop[lasso.cycleLength()][seam];
      if (cost < least) {
        least = cost;
        best = new int[lasso.length()];
        traceBack(loop, lasso.prefix(), seam, best);
        traceBack(prefix, 0, seam, best);
      }
    }
    return Optional.ofNullable(best);
  }

  /** What the moves of a path cost, without tolls. */
  static double effort(StepGraph world, Lasso lasso, int[] path) {
    double effort = 0;
    for (int step = 0; step < path.length; step++) {
      effort += moveCost(lasso, step) * world.weight(path[step], path[lasso.next(step)]);
    }
    return effort;
  }

  /** Those that are cheap to reach, to leave for a lap, and to come back to after one. */
  private IntStream promisingSeams(double[] toSeam) {
    double[] back =
        forward(new double[world.size()], lasso.prefix(), lasso.length())[lasso.cycleLength()];
    double[] onward = lapFrom();
    return IntStream.range(0, world.size())
        .filter(vertex -> toSeam[vertex] + back[vertex] + onward[vertex] < FORBIDDEN)
        .boxed()
        .sorted(
            Comparator.comparingDouble(vertex -> toSeam[vertex] + back[vertex] + onward[vertex]))
        .limit(SEAMS_TRIED)
        .mapToInt(Integer::intValue);
  }

  /** For each vertex, the cost of a lap that begins there and ends anywhere. */
  private double[] lapFrom() {
    double[] later = new double[world.size()];
    for (int step = lasso.length() - 1; step >= lasso.prefix(); step--) {
      double[] now = new double[world.size()];
      double move = moveCost(lasso, step);
      for (int from = 0; from < now.length; from++) {
        now[from] = FORBIDDEN;
        if (entry[step][from] < FORBIDDEN) {
          for (int to : world.successors(from)) {
            now[from] =
                Math.min(
                    now[from],
                    later[to] + entry[lasso.next(step)][to] + move * world.weight(from, to));
          }
        }
      }
      later = now;
    }
    return later;
  }

  /** The cost of getting to each vertex at each step from the first to the last, both included. */
  private double[][] forward(double[] initial, int first, int last) {
    double[][] costs = new double[last - first + 1][];
    costs[0] = initial;
    for (int step = first; step < last; step++) {
      double[] now = costs[step - first];
      double[] next = entry[lasso.next(step)].clone();
      double move = moveCost(lasso, step);
      for (int to = 0; to < next.length; to++) {
        if (next[to] < FORBIDDEN) {
          double least = FORBIDDEN;
          for (int from : world.predecessors(to)) {
            double cost = now[from] + move * world.weight(from, to);
            // Tolls are slow to look up, and only matter for a way that would be the best.
            if (cost < least) {
              least = from == to ? cost : Math.min(least, cost + tolls.between(step, from, to));
            }
          }
          next[to] += least;
        }
      }
      costs[step - first + 1] = next;
    }
    return costs;
  }

  private void traceBack(double[][] costs, int first, int end, int[] path) {
    int to = end;
    for (int step = first + costs.length - 2; step >= first; step--) {
      double least = FORBIDDEN;
      for (int from : world.predecessors(to)) {
        double cost =
            costs[step - first][from]
                + (from == to
                    ? 0
                    : moveCost(lasso, step) * world.weight(from, to)
                        + tolls.between(step, from, to));
        if (cost < least) {
          least = cost;
          path[step] = from;
        }
      }
      to = path[step];
    }
  }

  private static double moveCost(Lasso lasso, int step) {
    return (step < lasso.prefix() ? 1 : LOOP_WEIGHT) + LATENESS * step / lasso.length();
  }

  private double[] only(int vertex) {
    double[] costs = new double[world.size()];
    Arrays.fill(costs, FORBIDDEN);
    costs[vertex] = 0;
    return costs;
  }
}
