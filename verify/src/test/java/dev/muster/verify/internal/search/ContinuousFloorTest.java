package dev.muster.verify.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.IdlePlanner;
import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.Lasso;
import dev.muster.verify.Verifier;
import dev.muster.verify.internal.synthesis.WaitSynthesis;
import dev.muster.verify.result.Finding;
import dev.muster.verify.result.Tolerance;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two robots cross the middle of a square in turn, with one step between them. */
class ContinuousFloorTest {
  private final Scenario scenario =
      IdlePlanner.parse(
          """
          world:
            dynamics: single-integrator
            bounds: {state: [[0, 10], [0, 10]], input: [[-8, 8], [-8, 8]]}
            robotSize: 0.4
            regions: {dock: [0, 4, 2, 6]}
          robots: [{name: r0, start: [1, 5]}, {name: r1, start: [5, 1]}]
          collisions: avoid
          mission: "G F dock"
          planner: idle
          timing: {deviation: [0.5, 2]}
          """);

  private final Plan plan =
      new Plan(
          0,
          6,
          List.of(route("r0", "1,5 9,5 1,5 1,5 1,5 1,5"), route("r1", "5,1 5,1 5,1 5,1 5,9 5,1")),
          Map.of());

  @Test
  void robotsCollideOnceOneIsLateEnoughToSweepTheMiddleWithTheOther() {
    // r0 sweeps the middle from steps 0 and 1, and r1 from steps 3 and 4.
    SpreadVerifier verifier = new SpreadVerifier(scenario, plan, () -> {});
    assertThat(verifier.collisions(1)).isEqualTo(Finding.HOLDS);
    assertThat(verifier.collisions(2))
        .isInstanceOfSatisfying(
            Finding.Fails.class,
            fails -> assertThat(fails.story()).contains("r0 and r1 sweep the same floor"));
    assertThat(new WaitVerifier(scenario, plan, () -> {}).collisions())
        .isInstanceOf(Finding.Fails.class);
  }

  @Test
  void eachRobotWaitsUntilTheOtherHasLeftTheMiddle() {
    Plan waiting =
        WaitSynthesis.synchronize(
            scenario.toBuilder().mission(List.of()).build(), plan, () -> {}, notice -> {});
    assertThat(waiting.stepAt(1, 3).waits()).containsExactly(new Wait("r0", -1));
    assertThat(waiting.stepAt(0, 6).waits()).containsExactly(new Wait("r1", -1));
    assertThat(new WaitVerifier(scenario, waiting, () -> {}).collisions()).isEqualTo(Finding.HOLDS);
  }

  @Test
  void randomRoutesSurviveTheSpreadOfTheirNearestPairOfSweepsAndAnyThatTheyAreStretchedTo() {
    Random random = new Random(8);
    Scenario bare = scenario.toBuilder().mission(List.of()).build();
    int stretched = 0;
    for (int trial = 0; trial < 60; trial++) {
      Plan walks =
          new Plan(
              random.nextInt(4),
              1,
              List.of(walk("r0", "1,5", random), walk("r1", "5,1", random)),
              Map.of());
      int gap = leastGap(walks);
      assertThat(new SpreadVerifier(bare, walks, () -> {}).collisionTolerance())
          .matches(
              found ->
                  found instanceof Tolerance.Exactly exactly
                      ? exactly.tau() == gap - 1
                      : gap == Integer.MAX_VALUE);
      if (gap > 0 && gap <= 3) {
        Plan wider =
            ((PlanOutcome.Found) new Verifier(bare, walks).stretch(3, notice -> {})).plan();
        assertThat(leastGap(wider)).isEqualTo(4);
        stretched++;
      }
    }
    assertThat(stretched).isGreaterThan(3);
  }

  private static Route walk(String robot, String start, Random random) {
    Stream<String> places =
        Stream.generate(() -> (1 + random.nextInt(9)) + "," + (1 + random.nextInt(9))).limit(3);
    return route(robot, start + " " + places.collect(Collectors.joining(" ")));
  }

  private int leastGap(Plan walks) {
    SweptFloor floor = SweptFloor.of(scenario, walks).orElseThrow();
    Lasso lasso = TeamTimeline.of(walks).lasso();
    int least = Integer.MAX_VALUE;
    for (int one = 0; one < 3 * lasso.length(); one++) {
      for (int other = 0; other < 3 * lasso.length(); other++) {
        if (floor.collide(0, lasso.positionOf(one), 1, lasso.positionOf(other))) {
          least = Math.min(least, Math.abs(one - other));
        }
      }
    }
    return least;
  }

  private static Route route(String robot, String places) {
    return new Route(robot, Stream.of(places.split(" ")).map(place -> Step.at(place, 1)).toList());
  }
}
