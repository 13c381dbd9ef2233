package dev.muster.reports.internal.sample;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.world.Point;

/**
 * Turns a scene's lengths into whole numbers, which are short to write. The scale is a power of
 * two, so that the edges of cells stay exact.
 */
record Units(double scale, Box sceneBounds) {
  private static final double ROBOT_RADIUS = 24;

  static Units of(Scene scene) {
    return new Units(
        Math.scalb(1.0, Math.getExponent(ROBOT_RADIUS * Math.sqrt(2) / scene.robotRadius())),
        scene.bounds());
  }

  double of(double length) {
    return Math.rint(length * scale);
  }

  Point of(Point point) {
    return new Point(of(point.x() - sceneBounds.x()), of(point.y() - sceneBounds.y()));
  }

  Box of(Box box) {
    return Box.around(box.corners().stream().map(this::of).toList());
  }
}
