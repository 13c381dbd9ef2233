package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.reports.unstable.scene.Viewport;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws a map on screen by way of pictures in memory. A window system takes long over thousands of
 * small shapes, and what does not move is drawn anew only when the view changes.
 */
final class MapBuffer {
  private record View(Box map, AffineTransform transform, Rectangle pixels) {}

  private record Layers(
      Scene scene, View view, BufferedImage ground, BufferedImage names, BufferedImage frame) {}

  private @Nullable Layers layers;

  /** Paints the part of a map that lies in the visible area. */
  void paint(
      Graphics2D screen,
      Rectangle2D visible,
      Scene scene,
      Box map,
      RunState state,
      Set<Integer> chosen) {
    Rectangle pixels = screen.getTransform().createTransformedShape(visible).getBounds();
    if (pixels.isEmpty()) {
      return;
    }
    View view = new View(map, screen.getTransform(), pixels);
    Layers kept = layersFor(scene, view);
    Graphics2D plain = kept.frame.createGraphics();
    draw(
        kept.frame,
        view,
        canvas ->
            Dashboard.paintMap(
                canvas,
                scene,
                map,
                state,
                chosen,
                () -> plain.drawImage(kept.ground, 0, 0, null),
                () -> plain.drawImage(kept.names, 0, 0, null)));
    plain.dispose();
    screen.setTransform(new AffineTransform());
    screen.drawImage(kept.frame, pixels.x, pixels.y, null);
    screen.setTransform(view.transform);
  }

  @SuppressWarnings("ReferenceEquality")
  private Layers layersFor(Scene scene, View view) {
    if (layers == null || layers.scene != scene || !layers.view.equals(view)) {
      Viewport viewport = Dashboard.viewOf(scene, view.map);
      BufferedImage ground = image(view, BufferedImage.TYPE_INT_RGB);
      Graphics2D plain = ground.createGraphics();
      plain.setBackground(Theme.CARD);
      plain.clearRect(0, 0, ground.getWidth(), ground.getHeight());
      plain.dispose();
      draw(ground, view, canvas -> new FloorPainter(canvas, scene, viewport).paintGround());
      BufferedImage names = image(view, BufferedImage.TYPE_INT_ARGB);
      draw(names, view, canvas -> new FloorPainter(canvas, scene, viewport).paintNames());
      layers = new Layers(scene, view, ground, names, image(view, BufferedImage.TYPE_INT_RGB));
    }
    return layers;
  }

  private static BufferedImage image(View view, int type) {
    return new BufferedImage(view.pixels.width, view.pixels.height, type);
  }

  private static void draw(BufferedImage image, View view, Consumer<Canvas> drawing) {
    Graphics2D graphics = image.createGraphics();
    graphics.translate(-view.pixels.x, -view.pixels.y);
    graphics.transform(view.transform);
    drawing.accept(new Canvas(graphics));
    graphics.dispose();
  }
}
