package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Caption;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.reports.unstable.scene.Shapes;
import dev.muster.reports.unstable.scene.Viewport;
import dev.muster.world.Point;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/** Draws the scene: everything on the map that does not move. */
record FloorPainter(Canvas canvas, Scene scene, Viewport view) {
  private static final double WIDEST_LINE = 2.5;
  private static final double THINNEST_LINE = 0.8;
  private static final double LEAST_RULED_CELL = 7;
  private static final double LEAST_FONT = 8;
  private static final double LEAST_REGION = 12;
  private static final int MOST_CAPTIONS = 300;
  private static final int MOST_ALWAYS_NAMED = 20;

  /** What lies below the robots' routes. */
  void paintGround() {
    Shape floor = Canvas.polygon(view.pixels(scene.bounds().corners()));
    boolean bounded = scene.kind() != Scene.Kind.GRAPH;
    if (bounded) {
      canvas.fill(floor, Theme.FLOOR);
    }
    Shapes.areas(view, view.scale() >= LEAST_RULED_CELL).forEach(this::paintAreas);
    if (bounded) {
      canvas.stroke(floor, Theme.ROAD, 1);
    }
    Shapes.roads(view, WIDEST_LINE).forEach(this::paint);
  }

  /** What lies above the routes, so that it stays readable. */
  void paintNames() {
    if (placeRadius() >= 1.5) {
      Shapes.places(view, WIDEST_LINE).forEach(this::paint);
      if (placeRadius() >= LEAST_FONT || scene.places().size() <= MOST_ALWAYS_NAMED) {
        scene.places().forEach(this::paintName);
      }
    }
    Shapes.goals(view).forEach(this::paint);
    paintCaptions();
  }

  private void paint(Shapes shapes) {
    Color colour = Color.decode(shapes.colour());
    double width = Math.max(THINNEST_LINE, shapes.lineWidth());
    if (shapes.lineWidth() > 0) {
      shapes.outlines().forEach(line -> canvas.stroke(Canvas.line(line), colour, width));
    } else if (scene.kind() == Scene.Kind.GRID) {
      // Filled together, cells leave no seam between them.
      Path2D all = new Path2D.Double();
      shapes.outlines().forEach(corners -> all.append(Canvas.polygon(corners), false));
      canvas.fill(all, colour);
    } else {
      shapes.outlines().forEach(corners -> canvas.fill(Canvas.polygon(corners), colour));
    }
  }

  /** In a large graph, a region that would be a speck gets a border that makes it visible. */
  private void paintAreas(Shapes areas) {
    // The only lines among the areas are the edges of cells, which stay thin at any zoom.
    paint(new Shapes(areas.colour(), Math.min(1, areas.lineWidth()), areas.outlines()));
    if (scene.kind() == Scene.Kind.GRAPH && placeRadius() < LEAST_REGION / 3) {
      for (List<Point> corners : areas.outlines()) {
        double lacking = LEAST_REGION - Box.around(corners).width();
        if (lacking > 0) {
          canvas.stroke(Canvas.polygon(corners), Color.decode(areas.colour()), lacking);
        }
      }
    }
  }

  private void paintName(String name, Point point) {
    Point centre = view.pixel(point);
    double radius = placeRadius();
    double size =
        Math.min(Math.min(14, 1.1 * radius), 12 * 1.8 * radius / Canvas.width(name, Theme.SMALL));
    if (size >= LEAST_FONT) {
      canvas.centred(name, Theme.SMALL.deriveFont((float) size), Theme.MUTED, centre);
    } else if (scene.places().size() <= MOST_CAPTIONS) {
      String tag = Canvas.fit(name, Theme.SMALL, Math.max(70, 6 * radius));
      // Robots' tags go above, so this one goes below unless a caption is there.
      Point below = new Point(centre.x(), centre.y() + radius + 13);
      boolean free =
          scene.captions().stream()
              .map(this::extentOf)
              .noneMatch(Canvas.extent(tag, Theme.SMALL, below)::overlaps);
      Point above = new Point(centre.x(), centre.y() - radius - 9);
      canvas.tag(tag, Theme.SMALL, Theme.MUTED, free ? below : above);
    }
  }

  private Box extentOf(Caption caption) {
    return Canvas.extent(caption.text(), Theme.SMALL_STRONG, view.pixel(caption.at()));
  }

  private void paintCaptions() {
    List<Box> taken = new ArrayList<>();
    Color colour = Theme.faded(Theme.TEXT, 0.75);
    for (Caption caption : scene.captions()) {
      Point centre = view.pixel(caption.at());
      Box extent = extentOf(caption);
      if (extent.width() <= caption.room() * view.scale()
          && taken.size() < MOST_CAPTIONS
          && taken.stream().noneMatch(extent::overlaps)) {
        taken.add(extent);
        if (scene.kind() == Scene.Kind.GRAPH) {
          canvas.tag(caption.text(), Theme.SMALL_STRONG, colour, centre);
        } else {
          canvas.centred(caption.text(), Theme.SMALL_STRONG, colour, centre);
        }
      }
    }
  }

  private double placeRadius() {
    return scene.placeRadius() * view.scale();
  }
}
