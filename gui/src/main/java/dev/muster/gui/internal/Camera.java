package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Pose;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.world.Point;
import java.util.List;

/**
 * Turns points of the scene into pixels.
 *
 * @param scale pixels for each unit of the scene
 * @param origin the pixel of the scene's origin
 * @param leastRadius of a robot, in pixels: the fewer there are, the more each must stand out
 */
record Camera(double scale, Point origin, double leastRadius) {

  /** Shows all of the scene, as large as fits, in the middle of the frame. */
  static Camera fitting(Scene scene, Box frame) {
    Box world = scene.bounds();
    double scale = Math.min(frame.width() / world.width(), frame.height() / world.height());
    return new Camera(
        scale,
        new Point(
            frame.centre().x() - scale * world.centre().x(),
            frame.centre().y() - scale * world.centre().y()),
        Math.max(2, Math.min(5, 55 / Math.sqrt(scene.team().robots().size()))));
  }

  Point pixel(Point point) {
    return new Point(origin.x() + scale * point.x(), origin.y() + scale * point.y());
  }

  List<Point> pixels(List<Point> points) {
    return points.stream().map(this::pixel).toList();
  }

  double radius(Pose pose) {
    return Math.max(leastRadius, scale * pose.radius());
  }
}
