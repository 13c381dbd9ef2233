package dev.muster.planner.internal.continuous;

import dev.muster.world.ContinuousWorld;
import dev.muster.world.HalfSpace;
import dev.muster.world.Point;
import dev.muster.world.Polygon;
import dev.muster.world.Polytope;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ways past a world's obstacles. Each obstacle, grown by the robot's square, has a half-plane
 * beyond each of its faces. A move with both ends in the same one cannot touch the obstacle.
 *
 * @param sides for each obstacle, the half-planes in which the robot's centre is clear of it
 */
record ObstacleSides(List<List<HalfSpace>> sides) {
  ObstacleSides(ContinuousWorld world) {
    this(world.obstacles().stream().map(shape -> sidesOf(shape, world.robotSize())).toList());
  }

  boolean allow(Point from, Point to) {
    return sides.stream()
        .allMatch(
            ways -> ways.stream().anyMatch(side -> isWithin(side, from) && isWithin(side, to)));
  }

  private static boolean isWithin(HalfSpace side, Point point) {
    return side.excess(point.x(), point.y()) <= -ContinuousTeam.CLEARANCE;
  }

  private static List<HalfSpace> sidesOf(Polygon obstacle, double robotSize) {
    Stream<List<Double>> ofSquare =
        Stream.of(List.of(1.0, 0.0), List.of(-1.0, 0.0), List.of(0.0, 1.0), List.of(0.0, -1.0));
    Stream<List<Double>> ofObstacle =
        Polytope.of(obstacle).orElseThrow().faces().stream().map(HalfSpace::normal);
    return Stream.concat(ofObstacle, ofSquare)
        .distinct()
        .map(normal -> beyond(obstacle, normal.get(0), normal.get(1), robotSize))
        .toList();
  }

  private static HalfSpace beyond(Polygon obstacle, double x, double y, double robotSize) {
    double reach =
        obstacle.corners().stream().mapToDouble(at -> at.x() * x + at.y() * y).max().orElseThrow();
    return new HalfSpace(List.of(x, y), reach + robotSize / 2 * (Math.abs(x) + Math.abs(y)))
        .opposite();
  }
}
