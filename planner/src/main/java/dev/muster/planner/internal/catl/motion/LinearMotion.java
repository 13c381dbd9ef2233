package dev.muster.planner.internal.catl.motion;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A motion at constant velocity, within one tick. Times are in ticks. */
record LinearMotion(int tick, double start, double end, Coordinate from, Coordinate to) {
  static LinearMotion standing(int tick, double start, double end, Coordinate place) {
    return new LinearMotion(tick, start, end, place, place);
  }

  /** The exact least distance while both last; infinite if they have no instant in common. */
  double closestApproach(LinearMotion other) {
    double first = Math.max(start, other.start);
    double last = Math.min(end, other.end);
    if (first > last) {
      return Double.POSITIVE_INFINITY;
    }
    return new LineSegment(offset(other, first), offset(other, last))
        .distance(new Coordinate(0, 0));
  }

  private Coordinate offset(LinearMotion other, double time) {
    Coordinate mine = at(time);
    Coordinate theirs = other.at(time);
    return new Coordinate(mine.x - theirs.x, mine.y - theirs.y);
  }

  private Coordinate at(double time) {
    return end == start
        ? from
        : new LineSegment(from, to).pointAlong((time - start) / (end - start));
  }
}
