package dev.muster.reports.unstable.scene;

import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gives every vertex a position. Each connected part is laid out alone, around those of its
 * vertices that have positions already; parts with none are then packed in rows below the rest.
 */
final class Layout {
  private static final double SHORTEST = 0.7;
  private static final double LONGEST = 2;
  private static final double ASPECT = 1.4;

  private final Map<Integer, Point> given;
  private final List<Map<Integer, Double>> neighbours = new ArrayList<>();
  private final Point[] points;
  private final double unit;

  private Layout(int size, Map<MergedGraph.Link, Double> times, Map<Integer, Point> given) {
    this.given = given;
    this.points = new Point[size];
    IntStream.range(0, size).forEach(vertex -> neighbours.add(new TreeMap<>()));
    double usualTime = median(times.values().stream().mapToDouble(time -> time));
    times.forEach(
        (link, time) -> {
          // Slow edges are drawn longer, but not so much that the fast ones vanish.
          double length = Math.max(SHORTEST, Math.min(LONGEST, Math.sqrt(time / usualTime)));
          neighbours.get(link.from()).merge(link.to(), length, Math::min);
          neighbours.get(link.to()).merge(link.from(), length, Math::min);
        });
    Box extent = Box.around(given.values());
    double span = Math.max(extent.width(), extent.height());
    this.unit = span > 0 ? span / Math.sqrt(size) : 1;
  }

  static List<Point> of(int size, Map<MergedGraph.Link, Double> times, Map<Integer, Point> given) {
    return given.size() == size
        ? IntStream.range(0, size).mapToObj(given::get).toList()
        : new Layout(size, times, given).arrange();
  }

  private List<Point> arrange() {
    List<List<Integer>> loose = new ArrayList<>();
    List<Point> fixed = new ArrayList<>();
    for (List<Integer> part : connectedParts()) {
      layOut(part);
      if (part.stream().anyMatch(given::containsKey)) {
        part.forEach(vertex -> fixed.add(points[vertex]));
      } else {
        loose.add(part);
      }
    }
    pack(loose, Box.around(fixed));
    return List.of(points);
  }

  private List<List<Integer>> connectedParts() {
    List<List<Integer>> parts = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int root = 0; root < points.length; root = seen.nextClearBit(root)) {
      List<Integer> part = new ArrayList<>(List.of(root));
      seen.set(root);
      for (int next = 0; next < part.size(); next++) {
        for (int other : neighbours.get(part.get(next)).keySet()) {
          if (!seen.get(other)) {
            seen.set(other);
            part.add(other);
          }
        }
      }
      parts.add(part);
    }
    return parts;
  }

  private void layOut(List<Integer> part) {
    Map<Integer, Integer> local = new HashMap<>();
    part.forEach(vertex -> local.put(vertex, local.size()));
    int[][] adjacent = new int[part.size()][];
    double[][] lengths = new double[part.size()][];
    Map<Integer, Point> pinned = new TreeMap<>();
    for (int index = 0; index < part.size(); index++) {
      Map<Integer, Double> edges = neighbours.get(part.get(index));
      adjacent[index] = edges.keySet().stream().mapToInt(local::get).toArray();
      lengths[index] = edges.values().stream().mapToDouble(length -> length).toArray();
      Point position = given.get(part.get(index));
      if (position != null) {
        pinned.put(index, position);
      }
    }
    List<Point> placed = new StressLayout(adjacent, lengths).around(pinned, unit);
    for (int index = 0; index < part.size(); index++) {
      points[part.get(index)] = placed.get(index);
    }
  }

  private void pack(List<List<Integer>> parts, Box fixed) {
    List<Box> boxes =
        parts.stream()
            .map(part -> Box.around(part.stream().map(vertex -> points[vertex]).toList()))
            .map(box -> box.grown(0.4 * unit))
            .toList();
    double area = boxes.stream().mapToDouble(box -> box.width() * box.height()).sum();
    double rowWidth = Math.max(fixed.width(), Math.sqrt(ASPECT * area));
    double x = 0;
    double top = fixed.y() + fixed.height() + unit / 2;
    double bottom = top;
    for (int index = 0; index < parts.size(); index++) {
      Box box = boxes.get(index);
      if (x > 0 && x + box.width() > rowWidth) {
        x = 0;
        top = bottom;
      }
      for (int vertex : parts.get(index)) {
        Point point = points[vertex];
        points[vertex] = new Point(point.x() - box.x() + fixed.x() + x, point.y() - box.y() + top);
      }
      x += box.width();
      bottom = Math.max(bottom, top + box.height());
    }
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
  }
}
