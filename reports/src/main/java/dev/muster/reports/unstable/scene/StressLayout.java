package dev.muster.reports.unstable.scene;

import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.ShortestPaths;
import dev.muster.unstable.motion.Geometry;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out a connected graph so that distances in the plane are close to distances along edges.
 *
 * <p>Stress is lowered by stochastic gradient descent, one pair of vertices at a time (Zheng, Pawar
 * and Goodman, "Graph Drawing by Stochastic Gradient Descent"). In a large graph a vertex is paired
 * only with those within two edges and with k pivots, each of which stands for the vertices nearest
 * to it, so a round takes O(kn). The seed is fixed.
 */
final class StressLayout {
  private static final int MOST_FOR_ALL_PAIRS = 200;
  private static final int PIVOTS = 50;
  private static final int MOST_SECOND_NEIGHBOURS = 8;
  private static final int ROUNDS = 30;
  private static final int PAIRS_FOR_RETRIES = 20_000;
  private static final int MOST_TRIES = 12;
  private static final double LAST_RATE = 0.02;

  /** Pulls or pushes {@code vertex} until it is at this distance from {@code other}. */
  private record Spring(int vertex, int other, double length, double weight) {}

  private final int[][] adjacent;
  private final double[][] lengths;
  private final int size;
  private final ShortestPaths paths;
  private final List<Spring> springs = new ArrayList<>();
  private final Random random = new Random(1);

  StressLayout(int[][] adjacent, double[][] lengths) {
    this.adjacent = adjacent;
    this.lengths = lengths;
    this.size = adjacent.length;
    Digraph.Builder graph = new Digraph.Builder();
    for (int[] neighbours : adjacent) {
      Arrays.stream(neighbours).forEach(next -> graph.addEdge(next, graph.edgeCount()));
      graph.finishNode();
    }
    double[] byEdge = Arrays.stream(lengths).flatMapToDouble(Arrays::stream).toArray();
    // The bits of a double that is not negative are ordered as the number is.
    this.paths =
        new ShortestPaths(
            graph.build(size),
            (bits, edge) ->
                Double.doubleToLongBits(Double.longBitsToDouble(bits) + byEdge[(int) edge]));
    addPivotSprings();
    if (size > MOST_FOR_ALL_PAIRS) {
      addLocalSprings();
    }
    Collections.shuffle(springs, random);
    // Fresh copies lie in memory in the order of their use, which is several times faster.
    springs.replaceAll(it -> new Spring(it.vertex, it.other, it.length, it.weight));
  }

  /**
   * The position of each vertex.
   *
   * @param pinned vertices that must stay where they are
   * @param unit the length of a usual edge, unless the pinned vertices imply another
   */
  List<Point> around(Map<Integer, Point> pinned, double unit) {
    double scale = impliedScale(pinned).orElse(unit);
    int tries = Math.max(1, Math.min(MOST_TRIES, PAIRS_FOR_RETRIES / (1 + springs.size())));
    List<Point> best =
        Stream.generate(() -> descend(pinned, scale))
            .limit(tries)
            .min(Comparator.comparingDouble(points -> stress(points, scale)))
            .orElseThrow();
    return pinned.isEmpty() ? levelled(levelled(best, 4), 0.05) : best;
  }

  private void addPivotSprings() {
    int count = size > MOST_FOR_ALL_PAIRS ? PIVOTS : size;
    double[] toNearestPivot = new double[size];
    Arrays.fill(toNearestPivot, Double.POSITIVE_INFINITY);
    int pivot = 0;
    for (int chosen = 0; chosen < count; chosen++) {
      double[] distances = distancesFrom(pivot);
      int farthest = 0;
      for (int vertex = 0; vertex < size; vertex++) {
        double distance = distances[vertex];
        if (vertex != pivot) {
          // A pivot close by stands for fewer vertices than one far away.
          double standsFor = Math.max(1, Math.min((double) size / count, distance * distance / 4));
          springs.add(new Spring(vertex, pivot, distance, standsFor / (distance * distance)));
        }
        toNearestPivot[vertex] = Math.min(toNearestPivot[vertex], distance);
        farthest = toNearestPivot[vertex] > toNearestPivot[farthest] ? vertex : farthest;
      }
      pivot = farthest;
    }
  }

  private void addLocalSprings() {
    for (int vertex = 0; vertex < size; vertex++) {
      Map<Integer, Double> near = new TreeMap<>();
      for (int edge = 0; edge < adjacent[vertex].length; edge++) {
        int middle = adjacent[vertex][edge];
        near.merge(middle, lengths[vertex][edge], Math::min);
        int stride = 1 + adjacent[middle].length / MOST_SECOND_NEIGHBOURS;
        for (int next = vertex % stride; next < adjacent[middle].length; next += stride) {
          near.merge(
              adjacent[middle][next], lengths[vertex][edge] + lengths[middle][next], Math::min);
        }
      }
      near.remove(vertex);
      for (Map.Entry<Integer, Double> other : near.entrySet()) {
        double length = other.getValue();
        springs.add(new Spring(vertex, other.getKey(), length, 1 / (length * length)));
      }
    }
  }

  private double[] distancesFrom(int source) {
    paths.search(ShortestPaths.UNREACHED, source);
    return IntStream.range(0, size)
        .mapToDouble(at -> Double.longBitsToDouble(paths.distance(at)))
        .toArray();
  }

  private OptionalDouble impliedScale(Map<Integer, Point> pinned) {
    if (pinned.isEmpty()) {
      return OptionalDouble.empty();
    }
    Map.Entry<Integer, Point> first = pinned.entrySet().iterator().next();
    double[] distances = distancesFrom(first.getKey());
    double drawn =
        pinned.values().stream().mapToDouble(at -> Geometry.distance(at, first.getValue())).sum();
    double along = pinned.keySet().stream().mapToDouble(vertex -> distances[vertex]).sum();
    return drawn > 0 ? OptionalDouble.of(drawn / along) : OptionalDouble.empty();
  }

  private List<Point> descend(Map<Integer, Point> pinned, double scale) {
    Point centre = Box.around(pinned.values()).centre();
    double[] xs = random.doubles(size).map(share -> centre.x() + share * scale).toArray();
    double[] ys = random.doubles(size).map(share -> centre.y() + share * scale).toArray();
    BitSet fixed = new BitSet();
    pinned.forEach(
        (vertex, point) -> {
          xs[vertex] = point.x();
          ys[vertex] = point.y();
          fixed.set(vertex);
        });
    double firstRate = 1 / springs.stream().mapToDouble(Spring::weight).min().orElse(1);
    for (int round = 0; round < ROUNDS; round++) {
      double rate = firstRate * StrictMath.pow(LAST_RATE / firstRate, round / (ROUNDS - 1.0));
      int start = random.nextInt(1 + springs.size());
      for (int index = 0; index < springs.size(); index++) {
        Spring spring = springs.get((start + index) % springs.size());
        double dx = xs[spring.vertex] - xs[spring.other];
        double dy = ys[spring.vertex] - ys[spring.other];
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance > 0 && !fixed.get(spring.vertex)) {
          double move = Math.min(1, rate * spring.weight) * (spring.length * scale / distance - 1);
          xs[spring.vertex] += move * dx;
          ys[spring.vertex] += move * dy;
        }
      }
    }
    return IntStream.range(0, size).mapToObj(vertex -> new Point(xs[vertex], ys[vertex])).toList();
  }

  private double stress(List<Point> points, double scale) {
    double stress = 0;
    for (Spring spring : springs) {
      double distance = Geometry.distance(points.get(spring.vertex), points.get(spring.other));
      double error = distance / scale - spring.length;
      stress += spring.weight * error * error;
    }
    return stress;
  }

  /**
   * Turns the drawing by a multiple of some degrees to take the least room, wide rather than tall,
   * the first vertex left.
   */
  private static List<Point> levelled(List<Point> points, double degrees) {
    return IntStream.range(-45, 45)
        .mapToObj(step -> turned(points, Math.toRadians(degrees * step)))
        .min(Comparator.comparingDouble(StressLayout::awkwardness))
        .orElseThrow();
  }

  private static double awkwardness(List<Point> points) {
    Box box = Box.around(points);
    double room = box.width() + 1.5 * box.height();
    return points.get(0).x() <= box.centre().x() ? room : 1.001 * room;
  }

  private static List<Point> turned(List<Point> points, double angle) {
    double sin = StrictMath.sin(angle);
    double cos = StrictMath.cos(angle);
    return points.stream()
        .map(at -> new Point(at.x() * cos - at.y() * sin, at.x() * sin + at.y() * cos))
        .toList();
  }
}
