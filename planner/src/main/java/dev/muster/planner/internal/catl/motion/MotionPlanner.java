package dev.muster.planner.internal.catl.motion;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.planning.Deadline;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives every step of a plan a path. In the run that keeps to nominal times, robots then stay one
 * radius from obstacles, and two radii from each other at the same altitude.
 */
public final class MotionPlanner {
  private static final int FEWEST_PLACES = 6;
  private static final double RADII_PER_PLACE = 8;

  private MotionPlanner() {}

  /** A radius that leaves the whole team room to move in the smallest or thinnest polygon. */
  public static double suitableRadius(List<Vertex> regions, int teamSize) {
    return regions.stream()
        .map(vertex -> new PolygonShape(vertex.polygon().orElseThrow()))
        .mapToDouble(
            outline ->
                Math.min(
                    Math.sqrt(outline.area() / Math.max(teamSize, FEWEST_PLACES)) / RADII_PER_PLACE,
                    outline.area() / outline.perimeter() / 2))
        .min()
        .orElseThrow();
  }

  /**
   * For a plan with one step a tick that ends parked, on graphs whose vertices all have polygons.
   * Paths at the start of a route are kept. A path enters a forbidden region only where no other
   * was found.
   *
   * @param lost robots that have left the floor before any new path begins
   * @throws LimitException naming the robot and the step for which no path was found
   */
  public static Plan addPaths(
      Scenario scenario,
      Plan plan,
      MotionLimits limits,
      ForbiddenRegions forbidden,
      Set<String> lost,
      Deadline deadline) {
    Map<Graph, Floor> floors = new HashMap<>();
    Map<Integer, List<FloorRoute>> layers = new TreeMap<>();
    for (int index = 0; index < plan.routes().size(); index++) {
      Robot robot = scenario.robots().get(index);
      if (!lost.contains(robot.name())) {
        Floor floor =
            floors.computeIfAbsent(robot.graph(), graph -> new Floor(graph, limits.radius()));
        layers
            .computeIfAbsent(limits.layers().get(index), key -> new ArrayList<>())
            .add(
                new FloorRoute(
                    robot.name(), plan.routes().get(index).steps(), floor, forbidden.of(index)));
      }
    }
    Map<String, Route> planned = new HashMap<>();
    for (List<FloorRoute> routes : layers.values()) {
      new Layer(routes, limits, deadline, new Random(1))
          .plan()
          .forEach(route -> planned.put(route.robot(), route));
    }
    return plan.withRoutes(
            plan.routes().stream()
                .map(route -> planned.getOrDefault(route.robot(), route))
                .toList())
        .withFact("radius", limits.radius());
  }
}
