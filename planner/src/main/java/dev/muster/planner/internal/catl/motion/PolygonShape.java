package dev.muster.planner.internal.catl.motion;

import dev.muster.world.Polygon;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** The geometry of one polygon. */
final class PolygonShape {
  private final Geometry shape;
  private final Envelope envelope;
  private final List<LineSegment> sides;

  PolygonShape(Polygon polygon) {
    CoordinateList ring = new CoordinateList();
    polygon.corners().forEach(corner -> ring.add(new Coordinate(corner.x(), corner.y()), true));
    ring.add(ring.get(0).copy(), true);
    shape = new GeometryFactory().createPolygon(ring.toCoordinateArray());
    envelope = shape.getEnvelopeInternal();
    sides =
        IntStream.range(1, ring.size())
            .mapToObj(corner -> new LineSegment(ring.get(corner - 1), ring.get(corner)))
            .toList();
  }

  Envelope envelope() {
    return envelope;
  }

  double area() {
    return shape.getArea();
  }

  double perimeter() {
    return shape.getLength();
  }

  /** A point well inside, even where the polygon is not convex. */
  Coordinate middle() {
    Coordinate centroid = shape.getCentroid().getCoordinate();
    return contains(centroid) ? centroid : shape.getInteriorPoint().getCoordinate();
  }

  boolean contains(Coordinate point) {
    return SimplePointInAreaLocator.isContained(point, shape);
  }

  /** Whether the straight way between two points keeps this far from every side. */
  boolean isClearOf(Coordinate from, Coordinate to, double clearance) {
    LineSegment way = new LineSegment(from, to);
    return envelope.distance(new Envelope(from, to)) >= clearance
        || sides.stream().allMatch(side -> side.distance(way) >= clearance);
  }
}
