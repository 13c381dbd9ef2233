package dev.muster.reports.unstable.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.unstable.motion.Geometry;
import dev.muster.world.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static Map<MergedGraph.Link, Double> lattice(int side) {
    Map<MergedGraph.Link, Double> times = new LinkedHashMap<>();
    for (int vertex = 0; vertex < side * side; vertex++) {
      if (vertex % side > 0) {
        times.put(new MergedGraph.Link(vertex - 1, vertex), 1.0);
      }
      if (vertex >= side) {
        times.put(new MergedGraph.Link(vertex - side, vertex), 1.0);
      }
    }
    return times;
  }

  private static double closestPair(List<Point> points) {
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < points.size(); a++) {
      for (int b = 0; b < a; b++) {
        least = Math.min(least, Geometry.distance(points.get(a), points.get(b)));
      }
    }
    return least;
  }

  @Test
  void smallAndLargeLatticesAreUnfolded() {
    for (int side : new int[] {4, 12, 50}) {
      List<Point> points = Layout.of(side * side, lattice(side), Map.of());
      assertThat(closestPair(points)).as("side %d", side).isGreaterThan(0.4);
      assertThat(lattice(side).keySet())
          .allMatch(link -> Geometry.distance(points.get(link.from()), points.get(link.to())) < 2);
    }
  }

  @Test
  void theSameGraphGetsTheSameLayout() {
    assertThat(Layout.of(25, lattice(5), Map.of())).isEqualTo(Layout.of(25, lattice(5), Map.of()));
  }

  @Test
  void givenPositionsStayAndTheRestFallBetweenThem() {
    Map<MergedGraph.Link, Double> path =
        Map.of(new MergedGraph.Link(0, 1), 1.0, new MergedGraph.Link(1, 2), 1.0);
    Point left = new Point(100, 7);
    Point right = new Point(300, 7);
    List<Point> points = Layout.of(3, path, new TreeMap<>(Map.of(0, left, 2, right)));
    assertThat(points).startsWith(left).endsWith(right);
    assertThat(Geometry.distance(points.get(1), new Point(200, 7))).isLessThan(25);
  }

  @Test
  void separatePartsDoNotOverlap() {
    assertThat(closestPair(Layout.of(30, lattice(3), Map.of()))).isGreaterThan(0.5);
  }
}
