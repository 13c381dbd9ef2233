package dev.muster.reports.internal.sample;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Shapes;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * Paints a world that has too many parts to be written out. It fills polygons by scan lines itself,
 * because AWT fails on a machine whose DISPLAY cannot be reached.
 */
final class Raster {
  private static final int LONGEST_SIDE = 2048;
  private static final int CORNERS_OF_A_LINE_END = 7;

  private final int width;
  private final int height;
  private final double scale;
  private final byte[] pixels;
  private final List<String> colours = new ArrayList<>();

  private Raster(Box bounds, double scale) {
    this.width = (int) Math.ceil(bounds.width() * scale);
    this.height = (int) Math.ceil(bounds.height() * scale);
    this.scale = scale;
    this.pixels = new byte[width * height];
  }

  /** The finest PNG whose Base64 text is no longer than this. */
  static String png(List<Shapes> all, Box bounds, int mostCharacters) {
    double longest = Math.max(bounds.width(), bounds.height());
    for (int exponent = Math.getExponent(LONGEST_SIDE / longest); ; exponent--) {
      Raster raster = new Raster(bounds, Math.scalb(1.0, exponent));
      all.forEach(raster::paint);
      String png =
          Base64.getEncoder()
              .encodeToString(Png.encode(raster.width, raster.pixels, raster.colours));
      if (png.length() <= mostCharacters) {
        return png;
      }
    }
  }

  private void paint(Shapes shapes) {
    if (!colours.contains(shapes.colour())) {
      colours.add(shapes.colour());
    }
    byte colour = (byte) (colours.indexOf(shapes.colour()) + 1);
    double radius = Math.max(shapes.lineWidth(), 1 / scale) / 2;
    for (List<Point> outline : shapes.outlines()) {
      fill(
          shapes.lineWidth() == 0 ? outline : thickened(outline.get(0), outline.get(1), radius),
          colour);
    }
  }

  /** The outline of a line with round ends. */
  private static List<Point> thickened(Point from, Point to, double radius) {
    double angle = Math.atan2(to.y() - from.y(), to.x() - from.x()) - Math.PI / 2;
    List<Point> corners = new ArrayList<>();
    for (Point end : List.of(to, from)) {
      for (int corner = 0; corner < CORNERS_OF_A_LINE_END; corner++) {
        double turn = angle + Math.PI * corner / (CORNERS_OF_A_LINE_END - 1);
        corners.add(
            new Point(end.x() + radius * Math.cos(turn), end.y() + radius * Math.sin(turn)));
      }
      angle += Math.PI;
    }
    return corners;
  }

  /** Colours the pixels whose centres lie inside. */
  private void fill(List<Point> polygon, byte colour) {
    Box box = Box.around(polygon);
    double[] crossings = new double[polygon.size()];
    for (int row = pixel(box.y(), height); row < pixel(box.y() + box.height(), height); row++) {
      double y = (row + 0.5) / scale;
      int count = 0;
      Point from = polygon.get(polygon.size() - 1);
      for (Point to : polygon) {
        if ((from.y() < y) != (to.y() < y)) {
          crossings[count++] =
              from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
        }
        from = to;
      }
      Arrays.sort(crossings, 0, count);
      for (int i = 0; i < count; i += 2) {
        int start = row * width;
        Arrays.fill(
            pixels,
            start + pixel(crossings[i], width),
            start + pixel(crossings[i + 1], width),
            colour);
      }
    }
  }

  /** The first pixel whose centre lies past a coordinate. */
  private int pixel(double coordinate, int limit) {
    return (int) Math.max(0, Math.min(limit, Math.round(coordinate * scale)));
  }
}
