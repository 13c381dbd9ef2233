package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Area;
import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Caption;
import dev.muster.reports.unstable.scene.Points;
import dev.muster.reports.unstable.scene.Road;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.world.Point;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/** Draws the scene: everything on the map that does not move. */
record FloorPainter(Ink ink, Scene scene, Camera camera) {
  private static final double LEAST_RULED_CELL = 7;
  private static final double LEAST_FONT = 8;
  private static final double LEAST_REGION = 12;
  private static final int MOST_CAPTIONS = 300;
  private static final int MOST_ALWAYS_NAMED = 20;

  /** What lies below the robots' routes. */
  void paintGround() {
    Shape floor = Ink.polygon(camera.pixels(scene.bounds().corners()));
    boolean bounded = scene.kind() != Scene.Kind.GRAPH;
    if (bounded) {
      ink.fill(floor, Theme.FLOOR);
    }
    paintAreas(scene.regions());
    if (scene.kind() == Scene.Kind.GRID && camera.scale() >= LEAST_RULED_CELL) {
      paintCellBorders();
    }
    paintAreas(scene.walls());
    if (bounded) {
      ink.stroke(floor, Theme.ROAD, 1);
    }
    scene.roads().forEach(this::paintRoad);
  }

  /** What lies above the routes, so that it stays readable. */
  void paintNames() {
    scene.places().forEach(this::paintPlace);
    paintCaptions();
  }

  /** Neighbours of one colour are filled together, which leaves no seam between them. */
  private void paintAreas(List<Area> areas) {
    Path2D batch = new Path2D.Double();
    for (int index = 0; index < areas.size(); index++) {
      Area area = areas.get(index);
      batch.append(Ink.polygon(camera.pixels(area.corners())), false);
      boolean joinsNext =
          scene.kind() == Scene.Kind.GRID
              && index + 1 < areas.size()
              && areas.get(index + 1).colour().equals(area.colour());
      if (!joinsNext) {
        ink.fill(batch, Color.decode(area.colour()));
        if (scene.kind() == Scene.Kind.GRAPH
            && batch.getBounds2D().getWidth() < LEAST_REGION
            && placeRadius() < LEAST_REGION / 3) {
          ink.stroke(
              batch, Color.decode(area.colour()), LEAST_REGION - batch.getBounds2D().getWidth());
        }
        batch.reset();
      }
    }
  }

  private void paintCellBorders() {
    List<Point> corners = camera.pixels(scene.bounds().corners());
    Point first = corners.get(0);
    Point last = corners.get(2);
    Color colour = Theme.faded(Theme.TEXT, 0.08);
    for (int column = 1; column < scene.bounds().width(); column++) {
      double x = first.x() + column * camera.scale();
      ink.rule(x, first.y(), x, last.y(), colour);
    }
    for (int row = 1; row < scene.bounds().height(); row++) {
      double y = first.y() + row * camera.scale();
      ink.rule(first.x(), y, last.x(), y, colour);
    }
  }

  private void paintRoad(Road road) {
    Point from = camera.pixel(road.from());
    Point to = camera.pixel(road.to());
    double radius = placeRadius();
    ink.stroke(Ink.line(List.of(from, to)), Theme.ROAD, Math.max(0.6, Math.min(2.5, radius / 6)));
    double length = Points.distance(from, to);
    if (road.oneWay() && radius >= 2 && length > radius) {
      Point tip = Points.between(from, to, 0.62);
      Symbols.arrowhead(ink, from, tip, Math.min(13, 3 + 0.7 * radius), Theme.ROAD);
    }
  }

  private void paintPlace(String name, Point point) {
    Point centre = camera.pixel(point);
    double radius = placeRadius();
    if (radius < 1.5) {
      return;
    }
    ink.fill(Ink.disc(centre, radius), Theme.CARD);
    ink.stroke(Ink.disc(centre, radius), Theme.ROAD, Math.min(1.5, radius / 3));
    if (radius < LEAST_FONT && scene.places().size() > MOST_ALWAYS_NAMED) {
      return;
    }
    double size =
        Math.min(Math.min(14, 1.1 * radius), 12 * 1.8 * radius / Ink.width(name, Theme.SMALL));
    if (size >= LEAST_FONT) {
      ink.centred(name, Theme.SMALL.deriveFont((float) size), Theme.MUTED, centre);
    } else if (scene.places().size() <= MOST_CAPTIONS) {
      String tag = Ink.fit(name, Theme.SMALL, Math.max(70, 6 * radius));
      // Robots' tags go above, so this one goes below unless a caption is there.
      Point below = new Point(centre.x(), centre.y() + radius + 13);
      boolean free =
          scene.captions().stream()
              .map(this::extentOf)
              .noneMatch(Ink.extent(tag, Theme.SMALL, below)::overlaps);
      Point above = new Point(centre.x(), centre.y() - radius - 9);
      ink.tag(tag, Theme.SMALL, Theme.MUTED, free ? below : above);
    }
  }

  private Box extentOf(Caption caption) {
    return Ink.extent(caption.text(), Theme.SMALL_STRONG, camera.pixel(caption.at()));
  }

  private void paintCaptions() {
    List<Box> taken = new ArrayList<>();
    Color colour = Theme.faded(Theme.TEXT, 0.75);
    for (Caption caption : scene.captions()) {
      Point centre = camera.pixel(caption.at());
      Box extent = extentOf(caption);
      if (extent.width() <= caption.room() * camera.scale()
          && taken.size() < MOST_CAPTIONS
          && taken.stream().noneMatch(extent::overlaps)) {
        taken.add(extent);
        if (scene.kind() == Scene.Kind.GRAPH) {
          ink.tag(caption.text(), Theme.SMALL_STRONG, colour, centre);
        } else {
          ink.centred(caption.text(), Theme.SMALL_STRONG, colour, centre);
        }
      }
    }
  }

  private double placeRadius() {
    return scene.placeRadius() * camera.scale();
  }
}
