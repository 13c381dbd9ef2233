package dev.muster.planner.internal.catl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Waypoint;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planners;
import dev.muster.planning.Replanner;
import dev.muster.scenario.Scenario;
import dev.muster.world.Graph;
import dev.muster.world.Point;
import dev.muster.world.Polygon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Samples the nominal run densely, and measures with other geometry than the planner's. */
class MotionTest {
  private static final Planners PLANNERS = Planners.installed().with(new CatlPlanner());
  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final double RADIUS = 0.4;
  private static final double SPEED = 25;
  private static final double SLACK = 1e-6;
  private static final int SAMPLES_A_TICK = 50;

  /** Two teams change ends of a strip of three squares, and then change back. */
  private static Scenario strip(String obstacles, String options) {
    return Scenarios.parse(
        """
        world:
          vertices:
            west: {labels: [west], polygon: [[0, 0], [10, 0], [10, 10], [0, 10]]}
            middle: {polygon: [[10, 0], [20, 0], [20, 10], [10, 10]]}
            east: {labels: [east], polygon: [[20, 0], [30, 0], [30, 10], [20, 10]]}
          edges: [[west, middle, 1.5], [middle, east, 0.8]]
          obstacles: [%s]
        robots:
          - {name: a, start: west, count: 4, groups: [out]}
          - {name: b, start: east, count: 4, groups: [back]}
        mission:
          cross: "F[0,5) (T(1, east, {(out, 2)}) & T(1, west, {(back, 2)}))"
          return: "F[8,12) T(1, west, {(out, 2)})"
        planner: {name: catl, robust: false, %s}
        timing: {deviation: [1, 1.2]}
        """
            .formatted(obstacles, options),
        PLANNERS);
  }

  private static PlanOutcome plan(Scenario scenario) {
    return new Planning(scenario, PLANNERS, notice -> {}).plan(scenario.planner());
  }

  @Test
  void pathsKeepTheirDistanceFromObstaclesAndEachOtherEvenAfterReplanning() {
    Random random = new Random(1);
    int corners = 0;
    int replans = 0;
    for (int round = 0; round < 8; round++) {
      Scenario scenario = strip(clutter(random), "radius: " + RADIUS + ", speed: " + SPEED);
      Plan plan = ((PlanOutcome.Found) plan(scenario)).plan();
      assertSafe(scenario, plan, "");
      corners +=
          (int)
              plan.routes().stream()
                  .flatMap(route -> route.steps().stream())
                  .filter(step -> step.path().size() > 2)
                  .count();

      String lost =
          plan.routes().stream()
              .filter(route -> route.steps().get(4).vertex().equals(Optional.of("east")))
              .findFirst()
              .orElseThrow()
              .robot();
      Replanner.Situation situation = new Replanner.Situation(plan, round % 2, Map.of(lost, 0.0));
      if (new CatlPlanner()
                  .replanner(scenario, scenario.planner().with(CatlOptions.REPLAN, true))
                  .orElseThrow()
                  .replan(situation, Deadline.after(60))
              instanceof PlanOutcome.Found found
          && !found.plan().equals(plan)) {
        assertSafe(scenario, found.plan(), lost);
        replans++;
      }
    }
    assertThat(corners).isGreaterThan(20);
    assertThat(replans).isGreaterThan(3);
  }

  @Test
  void aWallAcrossTheFloorIsReportedWithRobotAndStep() {
    PlanOutcome outcome =
        plan(strip("[[19.5, 0], [20.5, 0], [20.5, 10], [19.5, 10]]", "radius: 0.4"));
    assertThat(((PlanOutcome.LimitReached) outcome).limit())
        .containsPattern("no path for [ab]\\d at step \\d+ \\((middle -> east|east -> middle)\\)");
  }

  @Test
  void robotsTooLargeToShareARegionNeedAltitudesOfTheirOwn() {
    assertThat(((PlanOutcome.LimitReached) plan(strip("", "radius: 4"))).limit())
        .contains("no free place in \"west\" for a2 at step 0");
    assertThat(plan(strip("", "radius: 4, layers: 'a1, a2, a3, a4, b1, b2, b3'")))
        .isInstanceOf(PlanOutcome.Found.class);
  }

  /** Triangles, each in a band of its own, so that there is always a way past. */
  private static String clutter(Random random) {
    List<String> triangles = new ArrayList<>();
    for (int x = 4; x < 28; x += 5) {
      double y = 5 * random.nextDouble();
      triangles.add(
          List.of(List.of(x, y), List.of(x + 2, y + 5 * random.nextDouble()), List.of(x, y + 5))
              .toString());
    }
    return String.join(", ", triangles);
  }

  private static void assertSafe(Scenario scenario, Plan plan, String lost) {
    Graph graph = scenario.robots().get(0).graph();
    List<Geometry> obstacles = graph.obstacles().stream().map(MotionTest::shape).toList();
    List<Route> routes =
        plan.routes().stream().filter(route -> !route.robot().equals(lost)).toList();
    Map<String, Geometry> before = new HashMap<>();
    for (int sample = 0; sample < (plan.prefix() + 1) * SAMPLES_A_TICK; sample++) {
      List<Geometry> others = new ArrayList<>();
      for (Route route : routes) {
        Step step = route.steps().get(sample / SAMPLES_A_TICK);
        double elapsed = (double) (sample % SAMPLES_A_TICK) / SAMPLES_A_TICK;
        Geometry here = along(step.path(), Math.min(1, elapsed / step.duration()));
        assertThat(nearest(here, obstacles)).isGreaterThan(RADIUS - SLACK);
        assertThat(nearest(here, others)).isGreaterThan(2 * RADIUS - SLACK);
        assertThat(here.distance(before.getOrDefault(route.robot(), here)))
            .isLessThan(SPEED / SAMPLES_A_TICK + SLACK);
        if (elapsed == 0) {
          step.vertex()
              .ifPresent(
                  name ->
                      assertThat(
                              shape(
                                      graph
                                          .vertices()
                                          .get(graph.indexOf(name))
                                          .polygon()
                                          .orElseThrow())
                                  .contains(here))
                          .isTrue());
        }
        others.add(here);
        before.put(route.robot(), here);
      }
    }
  }

  private static double nearest(Geometry point, List<Geometry> others) {
    return others.stream().mapToDouble(point::distance).min().orElse(Double.MAX_VALUE);
  }

  static Geometry along(List<Waypoint> path, double progress) {
    int next = 1;
    while (path.get(next).progress() < progress) {
      next++;
    }
    Point from = path.get(next - 1).point();
    Point to = path.get(next).point();
    double share =
        (progress - path.get(next - 1).progress())
            / (path.get(next).progress() - path.get(next - 1).progress());
    return GEOMETRY.createPoint(
        new Coordinate(
            from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
  }

  static Geometry shape(Polygon polygon) {
    return GEOMETRY.createPolygon(
        Stream.concat(polygon.corners().stream(), Stream.of(polygon.corners().get(0)))
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new));
  }
}
