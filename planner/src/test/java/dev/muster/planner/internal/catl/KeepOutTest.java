package dev.muster.planner.internal.catl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planners;
import dev.muster.planning.Replanner;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** Samples runs densely, and counts the discs that touch a region with other geometry. */
class KeepOutTest {
  private static final Planners PLANNERS = Planners.installed().with(new CatlPlanner());
  private static final double RADIUS = 0.3;
  private static final int SAMPLES_A_TICK = 40;
  private static final int FARMS = Integer.getInteger("muster.scale", 1) * 4;

  private final List<String> notices = new ArrayList<>();

  /**
   * Three fields by three, of random sizes, with a pond in the middle. Long edges join opposite
   * sides, so the straight way leads through it.
   */
  private static Scenario farm(Random random, String mission, String options) {
    int[] xs = {0, 4 + random.nextInt(3), 10 + random.nextInt(3), 16};
    int[] ys = {0, 3 + random.nextInt(3), 9 + random.nextInt(3), 15};
    List<String> names = List.of("sw", "south", "se", "west", "pond", "east", "nw", "north", "ne");
    StringBuilder vertices = new StringBuilder();
    for (int field = 0; field < names.size(); field++) {
      int left = xs[field % 3];
      int right = xs[field % 3 + 1];
      int low = ys[field / 3];
      int high = ys[field / 3 + 1];
      vertices.append(
          "    %s: {labels: [%s], polygon: %s}\n"
              .formatted(
                  names.get(field),
                  names.get(field) + (field == 4 ? "" : ", dry"),
                  List.of(
                      List.of(left, low),
                      List.of(right, low),
                      List.of(right, high),
                      List.of(left, high))));
    }
    return Scenarios.parse(
        """
        world:
          vertices:
        %s
          edges: [[west, east, %s], [south, north, %s], [west, pond, %s], [pond, east, %s],
                  [west, south, 0.8], [east, north, 0.8], [sw, west, 1], [se, east, 1], [nw, north, 1], [ne, east, 1]]
        robots:
          - {name: rover, start: west, count: 3}
          - {name: drone, start: south, count: 2}
        mission:
          go: "F[0,9] T(1, east, {(rover, 2)}) & F[0,9] T(0, north, {(drone, 1)})"
          limit: "%s"
        planner: {name: catl, robust: false, radius: %s, %s}
        timing: {deviation: [0.7, 1.2]}
        """
            .formatted(
                vertices,
                0.8 + random.nextInt(3),
                0.8 + random.nextInt(3),
                0.8 + random.nextInt(2),
                0.8 + random.nextInt(2),
                mission,
                RADIUS,
                options),
        PLANNERS);
  }

  private Plan plan(Scenario scenario) {
    return ((PlanOutcome.Found)
            new Planning(scenario, PLANNERS, notices::add).plan(scenario.planner()))
        .plan();
  }

  @Test
  void pathsAllowForTheLargestBody() {
    Scenario farm = farm(new Random(1), "G[0,9] ![pond, 1]", "timeLimit: 60");
    double larger = RADIUS + 0.1;
    List<Robot> robots =
        farm.robots().stream()
            .map(
                robot ->
                    new Robot(
                        robot.name(),
                        robot.world(),
                        robot.start(),
                        robot.groups(),
                        robot.deviation(),
                        robot.groups().contains("drone") ? larger : 0.1,
                        Optional.empty()))
            .toList();

    assertThat(plan(farm.toBuilder().robots(robots).build()).numericFact("radius"))
        .hasValue(larger);
  }

  private static boolean isGuaranteed(Scenario scenario, Plan plan) {
    return new CatlPlanner().guarantee(scenario, scenario.strategies().get(1), plan).isPresent();
  }

  /** The most robots that touch the pond at once, when each step is at its fastest or slowest. */
  private static long mostInPond(
      Scenario scenario, Plan plan, Predicate<String> counted, int from, int to) {
    Graph graph = scenario.robots().get(0).graph();
    Geometry pond =
        MotionTest.shape(graph.vertices().get(graph.indexOf("pond")).polygon().orElseThrow());
    long most = 0;
    for (int sample = from * SAMPLES_A_TICK; sample <= to * SAMPLES_A_TICK; sample++) {
      double elapsed = (double) (sample % SAMPLES_A_TICK) / SAMPLES_A_TICK;
      long touching = 0;
      for (int robot = 0; robot < plan.routes().size(); robot++) {
        Step step = plan.stepAt(robot, sample / SAMPLES_A_TICK);
        if (counted.test(plan.routes().get(robot).robot())
            && DoubleStream.of(0.7, 1, 1.2)
                .mapToObj(
                    factor ->
                        MotionTest.along(
                            step.path(), Math.min(1, elapsed / step.duration() / factor)))
                .anyMatch(here -> here.distance(pond) < RADIUS - 1e-6)) {
          touching++;
        }
      }
      most = Math.max(most, touching);
    }
    return most;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "G[0,12] !pond; ''; 0; 12; 0",
        "G[0,12] [!pond, N]; ''; 0; 12; 0",
        "G[1,6] !pond & F[0,12] T(0, pond, {(rover, 1)}); ''; 1; 6; 0",
        "G[0,12] ![pond, rover, 1] & F[0,9] [pond, drone, 1]; rover; 0; 12; 0",
        "G[0,12] !T(0, pond, {(rover, 1)}); rover; 0; 12; 0",
        "G[0,12] ![pond, 2]; ''; 0; 12; 1",
        "G[0,12] ![pond, 2] & G[3,4] [pond, rover1, 1] & G[5,6] [pond, rover2, 1]; ''; 0; 12; 1"
      })
  void pathsKeepOutBeforeAndAfterAReplan(String limit, String group, int from, int to, int most) {
    for (int seed = 0; seed < FARMS; seed++) {
      Scenario scenario =
          farm(
              new Random(seed * 7919L),
              limit,
              seed % 2 == 0 ? "replan: true" : "replan: true, layers: drone");
      Plan plan = plan(scenario);
      assertThat(notices).as("seed %d", seed).isEmpty();
      assertThat(isGuaranteed(scenario, plan)).isTrue();
      assertThat(mostInPond(scenario, plan, name -> name.startsWith(group), from, to))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(most);

      if (!limit.contains("N]")) {
        Plan next = afterLosingADrone(scenario, plan);
        assertThat(
                mostInPond(
                    scenario,
                    next,
                    name -> name.startsWith(group) && !name.equals(usefulDrone(plan)),
                    from,
                    to))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(most);
      }
    }
  }

  private static String usefulDrone(Plan plan) {
    return plan.routes().stream()
        .filter(route -> route.robot().startsWith("drone"))
        .filter(
            route ->
                route.steps().stream().anyMatch(step -> step.vertex().equals(Optional.of("north"))))
        .findFirst()
        .orElseThrow()
        .robot();
  }

  private static Plan afterLosingADrone(Scenario scenario, Plan plan) {
    Replanner.Situation loss = new Replanner.Situation(plan, 1, Map.of(usefulDrone(plan), 0.0));
    PlanOutcome outcome =
        new CatlPlanner()
            .replanner(scenario, scenario.planner())
            .orElseThrow()
            .replan(loss, Deadline.after(60));
    assertThat(outcome)
        .isInstanceOf(PlanOutcome.Found.class)
        .isNotEqualTo(new PlanOutcome.Found(plan));
    return ((PlanOutcome.Found) outcome).plan();
  }

  @Test
  void pathsKeepOutUntilTheRegionIsReleased() {
    for (int seed = 0; seed < FARMS; seed++) {
      Scenario scenario = farm(new Random(seed * 7919L), "(!pond U[0,9] ne) & F[0,12] pond", "");
      Plan plan = plan(scenario);
      int released =
          IntStream.range(0, 10)
              .filter(
                  tick ->
                      IntStream.range(0, 5)
                          .anyMatch(
                              robot -> plan.stepAt(robot, tick).vertex().equals(Optional.of("ne"))))
              .findFirst()
              .orElseThrow();
      assertThat(mostInPond(scenario, plan, name -> true, 0, released - 1)).isZero();
      assertThat(isGuaranteed(scenario, plan)).isTrue();
    }
  }

  @Test
  void withoutALimitPathsDoCrossThePond() {
    Scenario scenario = farm(new Random(0), "F[0,12] east", "");
    Plan plan = plan(scenario);
    assertThat(mostInPond(scenario, plan, name -> true, 0, 12)).isPositive();
    assertThat(plan.facts()).doesNotContainKey("keepsOut");
  }

  private static Scenario strip(String pond, String edgeTime, String mission, String options) {
    return Scenarios.parse(
        """
        world:
          vertices:
            west: {labels: [dry], polygon: [[0, 0], [4, 0], [4, 6], [0, 6]]}
            pond: {labels: [pond], polygon: %s}
            east: {labels: [east, dry], polygon: [[6, 0], [10, 0], [10, 6], [6, 6]]}
          edges: [[west, east, %s]]
        robots: [{name: rover, start: west}]
        mission: {go: "F[0,5] east", dry: "%s"}
        planner: {name: catl, radius: 0.3, %s}
        """
            .formatted(pond, edgeTime, mission, options),
        PLANNERS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[[4, 0], [6, 0], [6, 6], [4, 6]]; ''; No path was found",
        "[[4, 0], [6, 0], [6, 5.5], [4, 5.5]]; ''; No path was found",
        "[[4, 0], [6, 0], [6, 4], [4, 4]]; motion: false; Without planned paths"
      })
  void aPlanThatCannotKeepOutSaysSoAndIsNotGuaranteed(String pond, String options, String reason) {
    Scenario scenario = strip(pond, "2", "G[0,6] !pond", options);
    Plan plan = plan(scenario);
    assertThat(notices).singleElement().asString().contains(reason, "rover at step", "\"pond\"");
    assertThat(isGuaranteed(scenario, plan)).isFalse();
  }

  @Test
  void aStraightEdgeThatMissesTheRegionIsGuaranteed() {
    Scenario scenario =
        strip("[[4, 0], [6, 0], [6, 2], [4, 2]]", "2", "G[0,6] !pond", "motion: false");
    assertThat(isGuaranteed(scenario, plan(scenario))).isTrue();
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[[1, 2], [9, 2], [9, 4], [1, 4]]; G[0,6] !pond",
        "[[4, 0], [6, 0], [6, 4], [4, 4]]; G[0,6] dry"
      })
  void aRegionMayOverlapOthersOrBeForbiddenByAskingForTheRest(String pond, String mission) {
    Scenario scenario = strip(pond, "1", mission, "");
    Plan plan = plan(scenario);
    assertThat(mostInPond(scenario, plan, name -> true, 0, 6)).isZero();
    assertThat(isGuaranteed(scenario, plan)).isTrue();
  }
}
