package dev.muster.planner.internal.catl.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A region that a robot must not touch between two points of its route, counted in steps. */
record KeepOut(String vertex, PolygonShape region, double from, double to) {
  /** So that a robot without a radius cannot cross a side either. */
  private static final double LEAST_CLEARANCE = 1e-9;

  /** Whether the straight way from one point to a later one is clear while this lasts. */
  boolean allows(TimedPoint start, TimedPoint end, double radius) {
    if (end.steps() < from || start.steps() > to) {
      return true;
    }
    Coordinate first = start.towards(end, from).point();
    Coordinate last = start.towards(end, to).point();
    return !region.contains(first)
        && region.isClearOf(first, last, Math.max(radius, LEAST_CLEARANCE));
  }

  boolean allows(List<TimedPoint> path, double radius) {
    return IntStream.range(1, path.size())
        .allMatch(corner -> allows(path.get(corner - 1), path.get(corner), radius));
  }
}
