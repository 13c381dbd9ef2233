package dev.muster.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static final int SAMPLES = 150;

  /** The most by which sampling misjudges a distance, on lines within a square of side 4. */
  private static final double BLUR = 4.0 / SAMPLES;

  private final Random random = new Random(1);

  @Test
  void overlapsAnotherExactlyWhenTwoOfTheirSquaresDo() {
    Set<Boolean> seen = new HashSet<>();
    for (int trial = 0; trial < 200; trial++) {
      Sweep one = sweep();
      Sweep other = sweep();
      double nearest = Double.POSITIVE_INFINITY;
      List<Point> others = samples(other);
      for (Point a : samples(one)) {
        for (Point b : others) {
          nearest = Math.min(nearest, Math.max(Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y())));
        }
      }
      double gap = nearest - (one.size() + other.size()) / 2;
      if (Math.abs(gap) > BLUR) {
        assertThat(one.overlaps(other)).as("%s and %s", one, other).isEqualTo(gap < 0);
        seen.add(gap < 0);
      }
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void overlapsATriangleExactlyWhenOneOfItsSquaresDoes() {
    Set<Boolean> seen = new HashSet<>();
    for (int trial = 0; trial < 300; trial++) {
      Sweep sweep = sweep();
      List<Point> corners = List.of(point(), point(), point());
      boolean surely = touches(sweep, sweep.size(), corners);
      if (surely == touches(sweep, sweep.size() + 2 * BLUR, corners)) {
        assertThat(sweep.overlaps(new Polygon(corners))).isEqualTo(surely);
        seen.add(surely);
      }
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void aPointCannotSlideAlongAnEdge() {
    Polygon triangle = new Polygon(List.of(new Point(0, 0), new Point(2, 0), new Point(1, 1)));
    assertThat(new Sweep(new Point(-1, 0), new Point(3, 0), 0).overlaps(triangle)).isTrue();
  }

  private static boolean touches(Sweep sweep, double size, List<Point> corners) {
    Path2D.Double triangle = new Path2D.Double();
    triangle.moveTo(corners.get(2).x(), corners.get(2).y());
    corners.forEach(corner -> triangle.lineTo(corner.x(), corner.y()));
    return samples(sweep).stream()
        .anyMatch(at -> triangle.intersects(at.x() - size / 2, at.y() - size / 2, size, size));
  }

  private static List<Point> samples(Sweep sweep) {
    Point a = sweep.from();
    Point b = sweep.to();
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToObj(
            i ->
                new Point(
                    a.x() + (b.x() - a.x()) * i / SAMPLES, a.y() + (b.y() - a.y()) * i / SAMPLES))
        .toList();
  }

  private Sweep sweep() {
    Point from = point();
    return new Sweep(from, random.nextInt(4) == 0 ? from : point(), 0.01 + random.nextDouble());
  }

  private Point point() {
    return new Point(4 * random.nextDouble(), 4 * random.nextDouble());
  }
}
