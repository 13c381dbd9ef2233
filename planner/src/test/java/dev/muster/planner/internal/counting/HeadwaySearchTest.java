package dev.muster.planner.internal.counting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.Scenarios;
import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.motion.PassingOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadwaySearchTest {
  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"individual", "grid", "regions"})
  void movesWithinTheSpreadShareNoCell(String encoding) {
    Random random = new Random(3);
    int planned = 0;
    for (int round = 0; round < 8; round++) {
      int tau = 1 + round % 2;
      Scenario scenario =
          discs(
              0.5,
              Problems.team(Problems.randomGrid(random, 4, 3), "0,0", "1,0", "3,0")
                  .require("work", round % 3 == 0 ? "F G [a, 2]" : "[G F a, 2] & [G F !a, N]"));
      if (!scenario.robots().get(0).graph().allowsStay()) {
        continue;
      }
      if (plan(scenario, Map.of("tau", tau, "encoding", encoding, "horizon", 20))
          instanceof PlanOutcome.Found found) {
        planned++;
        assertThat(headway(found.plan())).isGreaterThanOrEqualTo(tau + 1);
        assertThat(Schedule.random(scenario, found.plan(), tau, random).keepsMission()).isTrue();
      }
    }
    assertThat(planned).isGreaterThan(3);
    assertThat(notices).noneMatch(notice -> notice.contains("radii"));
  }

  @Test
  void crossingEdgesNeedHoldsWhateverTheHeadway() {
    Scenario scenario =
        Scenarios.parse(
            """
        world:
          vertices: {w: {at: [0, 0]}, e: {at: [4, 0], labels: [east]}, s: {at: [2, -2]}, n: {at: [2, 2], labels: [north]}}
          edges: [[w, e, 1], [s, n, 1]]
        robots: [{name: r, starts: [w, s], radius: 0.3}]
        collisions: avoid
        mission: F G (east & north)
        planner: counting
        """);

    plan(scenario, Map.of("tau", 1));

    assertThat(notices)
        .singleElement()
        .asString()
        .contains("r1 (from w)", "r2 (from s)", "within a spread of 1");
  }

  @Test
  void smallBodiesTurnARingAtOnce() {
    Plan plan = ((PlanOutcome.Found) plan(ring(0.2), Map.of())).plan();

    assertThat(plan.prefix()).isEqualTo(1);
    assertThat(notices).isEmpty();
  }

  /** In a ring that turns, neighbours come within 0.71 of each other. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "individual", "grid", "aggregate"})
  void largeBodiesGetAStepOfHeadway(String encoding) {
    Plan plan = ((PlanOutcome.Found) plan(ring(0.45), Map.of("encoding", encoding))).plan();

    assertThat(headway(plan)).isEqualTo(1);
    assertThat(plan.facts()).containsEntry("provenShortest", false);
    assertThat(notices).singleElement().asString().contains("r1", "r4", "within 1 step");
  }

  @Test
  void findingNoWiderPlanProvesNothing() {
    Scenario scenario = ring(0.45);

    Plan plan = ((PlanOutcome.Found) plan(scenario, Map.of("horizon", 2))).plan();

    assertThat(notices).singleElement().asString().contains("one may exist");
    assertThatThrownBy(() -> PassingOrder.required(scenario, plan))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("r1", "r4", "0,0 to 1,0");
  }

  @Test
  void aRefutationMentionsTheHeadway() {
    PlanOutcome outcome = plan(ring(0.2), Map.of("tau", 1, "horizon", 4));

    assertThat(((PlanOutcome.Impossible) outcome).reason()).contains("radii", "within 2 steps");
  }

  private static Scenario ring(double radius) {
    return discs(
        radius,
        Problems.team(Problems.grid("ab. dc.", true), "0,0", "1,0", "1,1", "0,1")
            .require("turn", "F G ([b, r1, 1] & [c, r2, 1] & [d, r3, 1] & [a, r4, 1])"));
  }

  private static Scenario discs(double radius, Scenario.Builder team) {
    return team.robots(
            team.build().robots().stream()
                .map(
                    robot ->
                        new Robot(
                            robot.name(),
                            robot.world(),
                            robot.start(),
                            robot.groups(),
                            robot.deviation(),
                            radius,
                            Optional.empty()))
                .toList())
        .avoidsCollisions(true)
        .build();
  }

  private PlanOutcome plan(Scenario scenario, Map<String, Object> options) {
    return new CountingPlanner()
        .plan(
            new PlanningProblem(scenario, new PlannerSettings("counting", options), notices::add));
  }

  /** The most steps within which no two robots use one vertex. */
  private static int headway(Plan plan) {
    int steps = plan.prefix() + 3 * plan.period();
    int least = Integer.MAX_VALUE;
    for (int one = 0; one < plan.routes().size(); one++) {
      for (int other = 0; other < one; other++) {
        for (int step = 0; step < steps; step++) {
          for (int otherStep = 0; otherStep < steps; otherStep++) {
            if (plan.stepAt(one, step)
                .position()
                .equals(plan.stepAt(other, otherStep).position())) {
              least = Math.min(least, Math.abs(step - otherStep) - 1);
            }
          }
        }
      }
    }
    return least;
  }
}
