package dev.muster.bench;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.world.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scenario of a thousand robots, with a plan that keeps its mission. */
record FleetPlan(String scenario, Plan plan) {
  private static final int RINGS = 20;
  private static final int ON_A_RING = 50;

  /** Streets and robots lie so many cells apart. */
  private static final int BLOCK = 4;

  private static final int STEPS = 100;

  /** Rows of robots drive east to their own goals. */
  static FleetPlan toGoals(int steps) {
    List<Route> routes =
        routes(ring -> steps + 1, (ring, robot, step) -> Grid.cellName(robot + step, 2 * ring));
    String goals = ", goals: " + places(routes, steps);
    return new FleetPlan(
        scenario(steps + ON_A_RING, routes, goals), new Plan(steps, 1, routes, Map.of()));
  }

  /** Robots go round rings of two rows each, which have these lengths. */
  static FleetPlan onRings(int prefix, int period, IntUnaryOperator length) {
    List<Route> routes =
        routes(
            ring -> prefix + length.applyAsInt(ring),
            (ring, robot, step) -> {
              int cells = length.applyAsInt(ring);
              int done = (robot * cells / ON_A_RING + step) % cells;
              return Grid.cellName(Math.min(done, cells - 1 - done), 2 * ring + 2 * done / cells);
            });
    int width = IntStream.range(0, RINGS).map(length).max().orElseThrow() / 2;
    String mission = "mission: {work: \"[G F a & G F b & G F c, N]\", load: \"G ![a, 100]\"}\n";
    return new FleetPlan(
        scenario(width, routes, "") + mission, new Plan(prefix, period, routes, Map.of()));
  }

  /**
   * Robots drive east and south through a square of so many blocks, and take turns at each
   * crossing.
   */
  static FleetPlan streets(int blocks, String robotKeys) {
    List<Route> routes = new ArrayList<>();
    for (int block = 0; block < blocks * blocks; block++) {
      int x = block % blocks * BLOCK;
      int y = block / blocks * BLOCK;
      addRoute(routes, step -> Grid.cellName(x + step, y));
      addRoute(routes, step -> Grid.cellName(x, y + BLOCK / 2 + step));
    }
    int side = blocks * BLOCK + STEPS;
    String scenario =
        """
        world:
          grid: |
        %srobots: [{name: r, starts: %s, goals: %s%s}]
        collisions: avoid
        planner: counting
        """
            .formatted(
                ("    " + ".".repeat(side) + "\n").repeat(side),
                places(routes, 0),
                places(routes, STEPS),
                robotKeys);
    return new FleetPlan(scenario, new Plan(STEPS, 1, routes, Map.of()));
  }

  private static void addRoute(List<Route> routes, IntFunction<String> cells) {
    routes.add(
        new Route(
            "r" + (routes.size() + 1),
            IntStream.rangeClosed(0, STEPS)
                .mapToObj(cells)
                .map(cell -> Step.at(cell, 1))
                .toList()));
  }

  private interface Cells {
    String at(int ring, int robot, int step);
  }

  private static List<Route> routes(IntUnaryOperator stepsOnRing, Cells cells) {
    List<Route> routes = new ArrayList<>();
    for (int robot = 0; robot < RINGS * ON_A_RING; robot++) {
      int ring = robot / ON_A_RING;
      List<Step> steps = new ArrayList<>();
      while (steps.size() < stepsOnRing.applyAsInt(ring)) {
        steps.add(Step.at(cells.at(ring, robot % ON_A_RING, steps.size()), 1));
      }
      routes.add(new Route("r" + (robot + 1), steps));
    }
    return routes;
  }

  static String places(List<Route> routes, int step) {
    return routes.stream()
        .map(route -> "\"" + route.steps().get(step).position() + "\"")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String scenario(int width, List<Route> routes, String goals) {
    return """
        world:
          grid: |
        %s  regions: {a: [[0, 0, 12, 39]], b: [[70, 0, 80, 39]], c: [[150, 0, 152, 39]]}
        robots: [{name: r, starts: %s%s}]
        collisions: avoid
        planner: counting
        """
        .formatted(("    " + ".".repeat(width) + "\n").repeat(2 * RINGS), places(routes, 0), goals);
  }
}
