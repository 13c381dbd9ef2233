package dev.muster.planner.internal.optimal;

import static dev.muster.planner.internal.optimal.Plannings.fact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.formula.Constant;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.planner.internal.model.RobotClass;
import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomPatrols;
import dev.muster.world.Graph;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResolutionTest {
  private static final int CASES = Integer.getInteger("cases", 50);
  private static final String TRIANGLE =
      """
      world:
        vertices: {dock: {labels: [dock]}, bend: {}, shelf: {labels: [shelf]}}
        edges: [[dock, bend, 1.4142135], [bend, shelf, 2.2360680], [shelf, dock, 3.1622777]]
        stay: false
      robots: [{name: a, start: dock}, {name: b, start: bend}]
      mission: "G F shelf & G F dock"
      planner: {name: optimal-run, optimize: shelf}
      """;

  private final Plannings planning = new Plannings();

  @Test
  void aRoundedPlanKeepsRealTimesAndCostsNoMoreThanAnyLassoOfTheRoundedWorld() {
    Random random = new Random(11);
    int found = 0;
    for (int round = 0; round < CASES; round++) {
      Scenario whole = new OptimalRunPlanner().complete(RandomPatrols.next(random, 2));
      Scenario real = RandomPatrols.withUnevenTimes(whole, random);
      Optional<BruteForce.Best> best =
          new BruteForce(whole, whole.planner().get(OptimalRunPlanner.OPTIMIZE)).best(4);
      PlanOutcome outcome = planning.outcome(real);
      if (outcome instanceof PlanOutcome.Found rounded) {
        Plan plan = Plannings.checked(real, rounded.plan());
        assertRealTimes(real, plan);
        assertThat(plan.facts()).containsEntry("optimal", false).containsEntry("resolution", 1.0);
        best.ifPresent(known -> assertThat(fact(plan, "cost")).isLessThanOrEqualTo(known.cost()));
        found++;
      } else {
        assertThat(best).isEmpty();
        if (outcome instanceof PlanOutcome.Impossible proof) {
          assertThat(proof.reason()).containsAnyOf("contradict", "start at one place");
        }
      }
    }
    assertThat(found).isGreaterThan(CASES / 4);
  }

  /** Each move takes just the time of an edge. */
  private static void assertRealTimes(Scenario scenario, Plan plan) {
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      Graph graph = scenario.robots().get(robot).graph();
      int from = graph.indexOf(scenario.robots().get(robot).start());
      double elapsed = 0;
      for (int step = 0; step < 2 * plan.routes().get(robot).steps().size(); step++) {
        elapsed += plan.stepAt(robot, step).duration();
        if (plan.stepAt(robot, step + 1L).position() instanceof Position.At at) {
          int to = graph.indexOf(at.vertex());
          double taken = elapsed;
          assertThat(graph.moves(from))
              .anyMatch(edge -> edge.to() == to && Math.abs(edge.time() - taken) < 1e-9);
          from = to;
          elapsed = 0;
        }
      }
    }
  }

  @Test
  void theEstimateOfTheTeamSystemIsNeverFarAboveItsSize() {
    Random random = new Random(12);
    for (int round = 0; round < CASES; round++) {
      Scenario scenario = RandomPatrols.next(random, 3).toBuilder().avoidsCollisions(false).build();
      TeamSlots slots =
          new TeamSlots(
              scenario.robots(),
              RobotClass.of(scenario.robots(), List.of(), robot -> robot),
              Clock.exact(scenario).orElseThrow());
      assertThat(SizeEstimate.of(slots) / new BruteForce(scenario, Constant.TRUE).teamStates())
          .isBetween(1.0 / 3, 3.0);
    }
  }

  @Test
  void lengthsInMetresGetAResolutionAndANotice() {
    Scenario scenario = Plannings.parse(TRIANGLE);
    Plan plan = planning.plan(scenario);
    assertRealTimes(scenario, plan);
    // The two take turns on the longest edge. A visit to the dock allows no shorter gap.
    assertThat(fact(plan, "cost")).isCloseTo(3.1622777, within(0.1));
    assertThat(planning.notices)
        .anyMatch(notice -> notice.contains("a resolution of " + fact(plan, "resolution")));
  }

  @Test
  void whereStaysMakeTheSystemTooLargeOnlyTheyAreRounded() {
    Plan plan =
        planning.plan(
            Plannings.parse(
                """
                world:
                  vertices: {a: {labels: [a]}, b: {}, c: {labels: [c]}}
                  edges: [[a, b, 700], [b, c, 2100]]
                robots: [{name: r, start: a}, {name: s, start: b}, {name: t, start: c}]
                mission: "G F [c, r, 1] & G F [c, s, 1]"
                planner: {name: optimal-run, optimize: "[a, r, 1]", maxStates: 1000, maxZones: 0}
                """));
    assertThat(fact(plan, "cost")).isEqualTo(2 * 2800);
    assertThat(planning.notices).anyMatch(notice -> notice.contains("rounds no travel time"));
  }

  @Test
  void oneRobotIsPlannedExactlyHoweverFineItsTimes() {
    Plan plan = planning.plan(Plannings.parse(TRIANGLE.replace(", {name: b, start: bend}", "")));
    assertThat(plan.facts()).containsEntry("optimal", true).containsEntry("cost", 2 * 3.1622777);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stay: true", "stay: false"})
  void speedDwellAndGoalAreHonouredExactly(String stay) {
    Scenario scenario =
        Plannings.parse(
            """
            world:
              vertices: {a: {labels: [a]}, lift: {labels: [lift]}, ramp: {}, b: {}}
              edges: [[a, lift, 1], [lift, b, 1], [a, ramp, 4], [ramp, b, 4], [lift, lift, 1]]
              dwell: {lift: 3}
              %s
            robots: [{name: slow, start: a, goal: b}, {name: fast, start: a, goal: b, speed: 3}]
            mission: "G F [goal, slow, 1] & G F [goal, fast, 1]"
            planner: {name: optimal-run, optimize: "[a, fast, 1]", maxZones: 0}
            """
                .formatted(stay));
    Plan plan = planning.plan(scenario);
    // By the ramp, 8 / 3 each way, against 2 / 3 + 3 by the lift.
    assertThat(fact(plan, "cost")).isCloseTo(16.0 / 3, within(1e-9));
    assertThat(plan.facts()).containsEntry("optimal", true);
    PlannerSettings other =
        scenario.planner().with(OptimalRunPlanner.OPTIMIZE, scenario.parse("[a, slow, 1]"));
    assertThat(fact(planning.plan(scenario.toBuilder().planner(other).build()), "cost"))
        .isCloseTo(2 * (2 + 3), within(1e-9));
  }
}
