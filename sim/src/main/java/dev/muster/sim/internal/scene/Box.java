package dev.muster.sim.internal.scene;

import dev.muster.world.Point;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A rectangle with sides along the axes; x and y are its top left corner. */
public record Box(double x, double y, double width, double height) {
  /** The smallest box that holds the points; of none, the origin. */
  public static Box around(Collection<Point> points) {
    if (points.isEmpty()) {
      return new Box(0, 0, 0, 0);
    }
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
  }

  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public List<Point> corners() {
    return List.of(
        new Point(x, y),
        new Point(x + width, y),
        new Point(x + width, y + height),
        new Point(x, y + height));
  }
}
