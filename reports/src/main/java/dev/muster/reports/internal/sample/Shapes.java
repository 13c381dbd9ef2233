package dev.muster.reports.internal.sample;

import dev.muster.reports.internal.svg.PathData;
import dev.muster.reports.unstable.scene.Area;
import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Road;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Parts of a scene that are drawn alike.
 *
 * @param lineWidth 0 for polygons; otherwise each outline is a line of two points with round ends,
 *     and one of no length is a disc
 */
record Shapes(String colour, double lineWidth, List<List<Point>> outlines) {
  private static final String ROAD = "#aab1bc";
  private static final String PLACE = "#ffffff";
  private static final String CELL_EDGE = "#e4e7ec";
  private static final int LONGEST_RULED_SIDE = 60;

  /** In the order of drawing. */
  static List<Shapes> of(Scene scene, Units units) {
    List<Shapes> all = new ArrayList<>(areas(scene.regions()));
    if (scene.kind() == Scene.Kind.GRID) {
      all.add(new Shapes(CELL_EDGE, 0.02, cellEdges(scene.bounds())));
    }
    all.addAll(areas(scene.walls()));
    double radius = scene.robotRadius();
    all.add(
        new Shapes(
            ROAD, radius / 6, scene.roads().stream().map(r -> List.of(r.from(), r.to())).toList()));
    all.add(
        new Shapes(
            ROAD,
            0,
            scene.roads().stream().filter(Road::oneWay).map(r -> arrow(r, radius / 2)).toList()));
    List<List<Point>> discs = scene.places().values().stream().map(at -> List.of(at, at)).toList();
    all.add(new Shapes(ROAD, 2 * scene.placeRadius(), discs));
    all.add(new Shapes(PLACE, 1.6 * scene.placeRadius(), discs));
    return all.stream().filter(shapes -> !shapes.outlines.isEmpty()).map(s -> s.in(units)).toList();
  }

  /** Only neighbours in the list are joined, since a later area may cover an earlier one. */
  private static List<Shapes> areas(List<Area> areas) {
    List<Shapes> runs = new ArrayList<>();
    for (Area area : areas) {
      if (runs.isEmpty() || !runs.get(runs.size() - 1).colour.equals(area.colour())) {
        runs.add(new Shapes(area.colour(), 0, new ArrayList<>()));
      }
      runs.get(runs.size() - 1).outlines.add(area.corners());
    }
    return runs;
  }

  private static List<List<Point>> cellEdges(Box grid) {
    List<List<Point>> edges = new ArrayList<>();
    if (Math.max(grid.width(), grid.height()) <= LONGEST_RULED_SIDE) {
      for (int x = 1; x < grid.width(); x++) {
        edges.add(
            List.of(
                new Point(grid.x() + x, grid.y()),
                new Point(grid.x() + x, grid.y() + grid.height())));
      }
      for (int y = 1; y < grid.height(); y++) {
        edges.add(
            List.of(
                new Point(grid.x(), grid.y() + y),
                new Point(grid.x() + grid.width(), grid.y() + y)));
      }
    }
    return edges;
  }

  private static List<Point> arrow(Road road, double size) {
    double angle = Math.atan2(road.to().y() - road.from().y(), road.to().x() - road.from().x());
    Point middle = Box.around(List.of(road.from(), road.to())).centre();
    return DoubleStream.of(angle, angle + 2.4, angle - 2.4)
        .mapToObj(a -> new Point(middle.x() + size * Math.cos(a), middle.y() + size * Math.sin(a)))
        .toList();
  }

  private Shapes in(Units units) {
    return new Shapes(
        colour,
        lineWidth * units.scale(),
        outlines.stream().map(outline -> outline.stream().map(units::of).toList()).toList());
  }

  Backdrop.Layer toLayer() {
    PathData path = new PathData();
    for (List<Point> outline : outlines) {
      path.moveTo(outline.get(0).x(), outline.get(0).y());
      outline.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    }
    return new Backdrop.Layer(colour, lineWidth, path.toString());
  }
}
