package dev.muster.unstable.motion;

import dev.muster.world.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The upright rectangle around some points. */
record Bounds(double left, double top, double right, double bottom) {
  static Bounds around(List<Point> points) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Bounds(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  double longerSide() {
    return Math.max(right - left, bottom - top);
  }

  /** Whether some point of this is nearer than a distance to some point of the other. */
  boolean isWithin(double distance, Bounds other) {
    double dx = Math.max(0, Math.max(left - other.right, other.left - right));
    double dy = Math.max(0, Math.max(top - other.bottom, other.top - bottom));
    return distance > 0 && dx * dx + dy * dy < distance * distance;
  }
}
