package dev.muster.planner.internal.catl.motion;

import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The regions and obstacles of one world, for robots of one radius. It ends at their bounding box.
 */
final class Floor {
  /** In radii: robots on neighbouring places just miss each other. */
  private static final double SPACING = 2.2;

  private static final int MOST_PLACES_A_SIDE = 40;

  private final double radius;
  private final Map<String, PolygonShape> regions = new HashMap<>();
  private final List<PolygonShape> obstacles;
  private final Envelope bounds = new Envelope();
  private final Map<String, List<Coordinate>> places = new HashMap<>();

  Floor(Graph graph, double radius) {
    this.radius = radius;
    graph
        .vertices()
        .forEach(
            vertex -> regions.put(vertex.name(), new PolygonShape(vertex.polygon().orElseThrow())));
    obstacles = graph.obstacles().stream().map(PolygonShape::new).toList();
    Stream.concat(regions.values().stream(), obstacles.stream())
        .forEach(outline -> bounds.expandToInclude(outline.envelope()));
    bounds.expandBy(-radius);
  }

  /** Where a robot's centre may be. */
  Envelope bounds() {
    return bounds;
  }

  PolygonShape region(String vertex) {
    return Objects.requireNonNull(regions.get(vertex));
  }

  /** Whether a robot that stands clear of all obstacles can go straight to another point. */
  boolean isClear(Coordinate from, Coordinate to) {
    return bounds.contains(to)
        && obstacles.stream().allMatch(obstacle -> obstacle.isClearOf(from, to, radius));
  }

  /** Whether a robot that is wholly in the region stays so on the straight way to another point. */
  boolean staysIn(String vertex, Coordinate from, Coordinate to) {
    return region(vertex).isClearOf(from, to, radius);
  }

  /** The points of a lattice at which a robot is wholly in the region, and clear of obstacles. */
  List<Coordinate> places(String vertex) {
    return places.computeIfAbsent(vertex, this::lattice);
  }

  private List<Coordinate> lattice(String vertex) {
    PolygonShape region = region(vertex);
    Coordinate middle = region.middle();
    Envelope box = region.envelope();
    List<Coordinate> found = new ArrayList<>();
    for (double y : marks(box.getMinY(), middle.y, box.getMaxY())) {
      for (double x : marks(box.getMinX(), middle.x, box.getMaxX())) {
        Coordinate place = new Coordinate(x, y);
        if (region.contains(place)
            && staysIn(vertex, place, place)
            && isClear(place, place)
            && obstacles.stream().noneMatch(obstacle -> obstacle.contains(place))) {
          found.add(place);
        }
      }
    }
    return found;
  }

  private double[] marks(double least, double middle, double most) {
    double spacing = Math.max(SPACING * radius, (most - least) / MOST_PLACES_A_SIDE);
    return IntStream.rangeClosed(
            (int) ((least - middle) / spacing), (int) ((most - middle) / spacing))
        .mapToDouble(index -> middle + index * spacing)
        .toArray();
  }
}
