package dev.muster.unstable.space;

import dev.muster.world.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The upright rectangle around some points. */
public record Bounds(double left, double top, double right, double bottom) {
  public static Bounds around(List<Point> points) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Bounds(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  public Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  public double longerSide() {
    return Math.max(right - left, bottom - top);
  }

  /** Whether some point of this is nearer than a distance to some point of the other. */
  public boolean isWithin(double distance, Bounds other) {
    return isWithin(distance, other.left, other.top, other.right, other.bottom);
  }

  public boolean isWithin(
      double distance, double itsLeft, double itsTop, double itsRight, double itsBottom) {
    double dx = left > itsRight ? left - itsRight : itsLeft > right ? itsLeft - right : 0;
    double dy = top > itsBottom ? top - itsBottom : itsTop > bottom ? itsTop - bottom : 0;
    return distance > 0 && dx * dx + dy * dy < distance * distance;
  }
}
