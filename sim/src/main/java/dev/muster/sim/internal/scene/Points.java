package dev.muster.sim.internal.scene;

import dev.muster.world.Point;

/** Arithmetic on points. */
public final class Points {
  private Points() {}

  public static double distance(Point a, Point b) {
    double dx = a.x() - b.x();
    double dy = a.y() - b.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The point that lies this share of the way from a to b. */
  public static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }

  /** The point at a distance from the centre, at an angle in turns, clockwise from the top. */
  public static Point around(Point centre, double distance, double turns) {
    double angle = 2 * Math.PI * turns;
    return new Point(
        centre.x() + distance * StrictMath.sin(angle),
        centre.y() - distance * StrictMath.cos(angle));
  }
}
