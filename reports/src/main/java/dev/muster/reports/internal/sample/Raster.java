package dev.muster.reports.internal.sample;

import dev.muster.sim.internal.scene.Box;
import dev.muster.world.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a world that has too many parts to be written out. */
final class Raster {
  private static final int LONGEST_SIDE = 2048;

  private Raster() {}

  /** The finest PNG whose Base64 text is no longer than this. */
  static String png(List<Shapes> shapes, Box bounds, int mostCharacters) {
    double scale =
        Math.scalb(1.0, Math.getExponent(LONGEST_SIDE / Math.max(bounds.width(), bounds.height())));
    String png = encode(paint(shapes, bounds, scale));
    while (png.length() > mostCharacters) {
      scale /= 2;
      png = encode(paint(shapes, bounds, scale));
    }
    return png;
  }

  private static BufferedImage paint(List<Shapes> all, Box bounds, double scale) {
    int width = (int) Math.ceil(bounds.width() * scale);
    int height = (int) Math.ceil(bounds.height() * scale);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(width / bounds.width(), height / bounds.height());
    for (Shapes shapes : all) {
      graphics.setColor(Color.decode(shapes.colour()));
      float lineWidth = (float) Math.max(shapes.lineWidth(), 1 / scale);
      graphics.setStroke(new BasicStroke(lineWidth, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      for (List<Point> outline : shapes.outlines()) {
        Path2D path = new Path2D.Double();
        path.moveTo(outline.get(0).x(), outline.get(0).y());
        outline.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        graphics.fill(
            shapes.lineWidth() == 0 ? path : graphics.getStroke().createStrokedShape(path));
      }
    }
    graphics.dispose();
    return image;
  }

  private static String encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
