package dev.muster.planner.internal.catl.motion;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A corner of a timed path.
 *
 * @param steps how many steps of the route are done on reaching it, such as 3.25
 */
record TimedPoint(double steps, Coordinate point) {
  /** The point that is passed after so many steps, on the straight way to a later corner. */
  TimedPoint towards(TimedPoint later, double at) {
    if (at <= steps || at >= later.steps) {
      return at <= steps ? this : later;
    }
    double share = (at - steps) / (later.steps - steps);
    return new TimedPoint(at, new LineSegment(point, later.point).pointAlong(share));
  }
}
