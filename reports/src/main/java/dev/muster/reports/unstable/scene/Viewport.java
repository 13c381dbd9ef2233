package dev.muster.reports.unstable.scene;

import dev.muster.world.Point;
import java.util.List;

/**
 * Turns the points of a scene into those of a picture.
 *
 * @param scale the picture's units for each of the scene's
 * @param origin where the scene's origin lies in the picture
 * @param rounds whether the picture has whole coordinates only
 */
public record Viewport(Scene scene, double scale, Point origin, boolean rounds) {
  private static final double SAVED_ROBOT_RADIUS = 24;

  /** Rounding must not show as a gap or an overlap between bodies. */
  private static final double FINER_FOR_BODIES = 4;

  /** Shows all of the scene, as large as fits, in the middle of the frame. */
  public static Viewport fitting(Scene scene, Box frame) {
    Box world = scene.bounds();
    double scale = Math.min(frame.width() / world.width(), frame.height() / world.height());
    double x = frame.centre().x() - scale * world.centre().x();
    double y = frame.centre().y() - scale * world.centre().y();
    return new Viewport(scene, scale, new Point(x, y), false);
  }

  /** Whole numbers are short to write. The scale is a power of two, so cells' edges stay exact. */
  public static Viewport inWholeNumbers(Scene scene) {
    double radius = SAVED_ROBOT_RADIUS * (scene.hasBodies() ? FINER_FOR_BODIES : 1);
    double scale = Math.scalb(1.0, Math.getExponent(radius * Math.sqrt(2) / scene.robotRadius()));
    return new Viewport(
        scene, scale, new Point(-scale * scene.bounds().x(), -scale * scene.bounds().y()), true);
  }

  public double length(double length) {
    return rounded(scale * length);
  }

  public Point pixel(Point point) {
    return new Point(
        rounded(origin.x() + scale * point.x()), rounded(origin.y() + scale * point.y()));
  }

  public List<Point> pixels(List<Point> points) {
    return points.stream().map(this::pixel).toList();
  }

  public Box pixels(Box box) {
    return Box.around(pixels(box.corners()));
  }

  /**
   * The radius of a robot's mark on a screen, which a small body does not fill. The fewer robots
   * there are, the more each must stand out.
   */
  public double robotRadius(double radius) {
    double least = Math.max(2, Math.min(5, 55 / Math.sqrt(scene.team().robots().size())));
    return Math.max(least, scale * radius);
  }

  private double rounded(double value) {
    return rounds ? Math.rint(value) : value;
  }
}
