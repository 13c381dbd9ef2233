package dev.muster.planner.internal.catl.motion;

import dev.muster.plan.Waypoint;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * A stay, or the steps along one edge: the way from one place in a region to the next.
 *
 * @param stepTime the nominal time of each of its steps
 * @param busy the share of each tick in which the robot moves. It then waits for the timetable.
 * @param stayIn the vertex that the robot must not leave, if this is a stay
 */
record RouteSection(
    int robot,
    TimedPoint start,
    TimedPoint end,
    double stepTime,
    double busy,
    Optional<String> stayIn) {
  int firstStep() {
    return (int) start.steps();
  }

  int endStep() {
    return (int) end.steps();
  }

  /** The motion in real time along a path of this section. */
  List<LinearMotion> sweeps(List<TimedPoint> path) {
    List<LinearMotion> sweeps = new ArrayList<>();
    for (int corner = 1; corner < path.size(); corner++) {
      TimedPoint from = path.get(corner - 1);
      TimedPoint to = path.get(corner);
      for (int tick = (int) from.steps(); tick < to.steps(); tick++) {
        TimedPoint first = from.towards(to, tick);
        TimedPoint last = from.towards(to, tick + 1);
        sweeps.add(
            new LinearMotion(
                tick, time(tick, first), time(tick, last), first.point(), last.point()));
        if (last.steps() == tick + 1) {
          sweeps.add(LinearMotion.standing(tick, tick + busy, tick + 1, last.point()));
        }
      }
    }
    return sweeps;
  }

  /** Where the robot will be whatever its path: others must keep clear of that from the start. */
  List<LinearMotion> reservation() {
    if (stayIn.isPresent() && start.point().equals2D(end.point())) {
      return sweeps(List.of(start, end));
    }
    int last = endStep() - 1;
    return List.of(
        LinearMotion.standing(firstStep(), firstStep(), firstStep(), start.point()),
        LinearMotion.standing(last, last + busy, last + 1, end.point()));
  }

  /** The part of a path that falls into one step. */
  static List<Waypoint> waypoints(List<TimedPoint> path, int step) {
    List<TimedPoint> corners = new ArrayList<>();
    for (int corner = 1; corner < path.size(); corner++) {
      TimedPoint from = path.get(corner - 1);
      TimedPoint to = path.get(corner);
      if (from.steps() < step + 1 && to.steps() > step) {
        if (corners.isEmpty()) {
          corners.add(from.towards(to, step));
        }
        corners.add(from.towards(to, step + 1));
      }
    }
    return corners.stream()
        .map(
            corner ->
                new Waypoint(corner.steps() - step, new Point(corner.point().x, corner.point().y)))
        .toList();
  }

  /** The inverse of {@link #waypoints}. */
  static List<TimedPoint> corners(List<Waypoint> path, int step) {
    return path.stream()
        .map(
            corner ->
                new TimedPoint(
                    step + corner.progress(),
                    new Coordinate(corner.point().x(), corner.point().y())))
        .toList();
  }

  private double time(int tick, TimedPoint corner) {
    return tick + busy * (corner.steps() - tick);
  }
}
