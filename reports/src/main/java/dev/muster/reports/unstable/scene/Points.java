package dev.muster.reports.unstable.scene;

import dev.muster.unstable.motion.Geometry;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic on points. */
public final class Points {
  private Points() {}

  /** A polygon with each side moved inward by a distance that is small against the sides. */
  static List<Point> inset(List<Point> corners, double distance) {
    int count = corners.size();
    double inward = Math.signum(signedArea(corners));
    List<Point> moved = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Point corner = corners.get(index);
      Point before = normal(corners.get((index + count - 1) % count), corner);
      Point after = normal(corner, corners.get((index + 1) % count));
      // The floor keeps a needle-sharp corner from shooting away.
      double mitre = Math.max(0.1, 1 + before.x() * after.x() + before.y() * after.y());
      double reach = inward * distance / mitre;
      moved.add(
          new Point(
              corner.x() + reach * (before.x() + after.x()),
              corner.y() + reach * (before.y() + after.y())));
    }
    return moved;
  }

  /** Positive where the corners go clockwise on a screen. */
  static double signedArea(List<Point> corners) {
    double twice = 0;
    for (int index = 0; index < corners.size(); index++) {
      Point a = corners.get(index);
      Point b = corners.get((index + 1) % corners.size());
      twice += a.x() * b.y() - b.x() * a.y();
    }
    return twice / 2;
  }

  private static Point normal(Point from, Point to) {
    double length = Math.max(Double.MIN_NORMAL, Geometry.distance(from, to));
    return new Point((from.y() - to.y()) / length, (to.x() - from.x()) / length);
  }

  /** The point at a distance from the centre, at an angle in turns, clockwise from the top. */
  public static Point around(Point centre, double distance, double turns) {
    double angle = 2 * Math.PI * turns;
    return new Point(
        centre.x() + distance * StrictMath.sin(angle),
        centre.y() - distance * StrictMath.cos(angle));
  }
}
