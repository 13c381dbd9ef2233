package dev.muster.unstable.motion;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.plan.Waypoint;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The way that a robot takes from one step of its route to the next.
 *
 * @param waypoints at least two, from progress 0 to progress 1
 */
public record Leg(List<Waypoint> waypoints) {
  public Leg {
    waypoints = List.copyOf(waypoints);
  }

  /**
   * The leg that a robot sets out on when its local counter takes this value, given where places
   * are.
   */
  public static Leg of(Function<String, Point> places, Plan plan, int robot, long counter) {
    List<Waypoint> waypoints = new ArrayList<>();
    waypoints.add(new Waypoint(0, standingPoint(places, plan, robot, counter)));
    plan.stepAt(robot, counter).path().stream()
        .filter(corner -> corner.progress() > 0 && corner.progress() < 1)
        .forEach(waypoints::add);
    waypoints.add(new Waypoint(1, standingPoint(places, plan, robot, counter + 1)));
    return new Leg(waypoints);
  }

  /** Where a robot stands at a step. A path may put it elsewhere than on the vertex itself. */
  public static Point standingPoint(
      Function<String, Point> places, Plan plan, int robot, long counter) {
    Step step = plan.stepAt(robot, counter);
    if (!step.path().isEmpty() && step.path().get(0).progress() == 0) {
      return step.path().get(0).point();
    }
    // By the index, so that each lap begins where the first did and the robot never jumps.
    int index =
        new Lasso(plan.prefix(), plan.routes().get(robot).steps().size()).positionOf(counter);
    List<Waypoint> before = index > 0 ? plan.stepAt(robot, index - 1).path() : List.of();
    if (!before.isEmpty() && before.get(before.size() - 1).progress() == 1) {
      return before.get(before.size() - 1).point();
    }
    if (step.position() instanceof Position.Between edge) {
      double share = edge.elapsed() / (edge.elapsed() + timeToVertex(plan, robot, counter));
      return Geometry.between(places.apply(edge.from()), places.apply(edge.to()), share);
    }
    return places.apply(step.vertex().orElseThrow());
  }

  private static double timeToVertex(Plan plan, int robot, long counter) {
    double time = 0;
    long end = counter + plan.routes().get(robot).steps().size();
    for (long next = counter; next < end && plan.stepAt(robot, next).vertex().isEmpty(); next++) {
      time += plan.stepAt(robot, next).duration();
    }
    return time;
  }

  /** The point reached when this share of the step is done; beyond 1, the end. */
  public Point pointAt(double progress) {
    for (int next = 1; next < waypoints.size(); next++) {
      Waypoint from = waypoints.get(next - 1);
      Waypoint to = waypoints.get(next);
      if (progress < to.progress()) {
        double share = (progress - from.progress()) / (to.progress() - from.progress());
        return Geometry.between(from.point(), to.point(), Math.max(0, share));
      }
    }
    return waypoints.get(waypoints.size() - 1).point();
  }

  /** The line that is covered between two shares of the step. */
  public List<Point> part(double from, double to) {
    List<Point> points = new ArrayList<>(List.of(pointAt(from)));
    waypoints.stream()
        .filter(corner -> corner.progress() > from && corner.progress() < to)
        .forEach(corner -> points.add(corner.point()));
    points.add(pointAt(to));
    return points;
  }
}
