package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.formula.TimedOperation;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlannedStrategy;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.scenario.Timing;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import dev.muster.testkit.RandomTimedScenarios;
import dev.muster.unstable.timed.Ticks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The catl planner and the simulator together. */
class TimedMissionTest {
  private static List<RunResult> simulate(Scenario scenario, PlannedStrategy strategy, int runs) {
    List<RunResult> results = new ArrayList<>();
    new Campaign(scenario, List.of(strategy)).run(1, runs, 1, results::addAll);
    return results;
  }

  private static Optional<PlannedStrategy> robust(Scenario scenario) {
    Planning planning = new Planning(scenario);
    return planning.plan(scenario.planner()) instanceof PlanOutcome.Found
        ? Optional.of(
            planning.plan(new Strategy("robust", scenario.planner(), Execution.TIMETABLE)))
        : Optional.empty();
  }

  private static Scenario delayed(Scenario scenario, double high) {
    return scenario.toBuilder()
        .robots(
            scenario.robots().stream()
                .map(
                    robot ->
                        new Robot(
                            robot.name(),
                            robot.world(),
                            robot.start(),
                            robot.groups(),
                            new Deviation(1 / high, high)))
                .toList())
        .timing(new Timing(Timing.Distribution.EXTREMES, Timing.Draw.PER_STEP))
        .build();
  }

  @Test
  void theMonitorFindsThePlannedRobustnessInNominalRunsAndWithinTheDeviations() {
    Random random = new Random(1);
    int planned = 0;
    for (int round = 0; round < 40; round++) {
      Scenario nominal = new RandomTimedScenarios(random, round % 2 == 0).scenario(4, 4, 6);
      Scenario scenario =
          round < 20
              ? nominal
              : delayed(nominal, 1.4).toBuilder().tick(round % 4 < 2 ? 0.7 : 1 / 3.0).build();
      boolean sampled =
          scenario.tick() == 1
              || scenario.mission().stream()
                  .flatMap(part -> part.formula().leaves(TimedOperation.class).stream())
                  .allMatch(
                      timed ->
                          new Ticks(scenario.tick()).first(timed.interval())
                              <= new Ticks(scenario.tick()).last(timed.interval()));
      for (PlannedStrategy strategy :
          sampled ? robust(scenario).stream().toList() : List.<PlannedStrategy>of()) {
        planned++;
        assertThat(strategy.guarantee()).isPresent();
        for (RunResult run : simulate(scenario, strategy, 5)) {
          assertThat(run.faults()).isEmpty();
          assertThat(run.figures())
              .containsEntry("robustness", strategy.plan().numericFact("robustness").orElseThrow());
        }
      }
    }
    assertThat(planned).isGreaterThan(20);
  }

  @Test
  void robotsThatAvoidCollisionsPassEachOtherInASiding() {
    Scenario scenario =
        Scenarios.parse(
            """
            world:
              grid: |
                W...E
                #.###
              legend: {W: [west], E: [east]}
            robots: [{name: a, start: "0,0"}, {name: b, start: "4,0"}]
            collisions: avoid
            mission: "F[0,14] (T(1, east, {(a, 1)}) & T(1, west, {(b, 1)}))"
            planner: {name: catl, regularize: true}
            timing: {deviation: [0.5, 1.5]}
            """);
    PlannedStrategy strategy = robust(scenario).orElseThrow();
    assertThat(strategy.plan().numericFact("moves")).hasValue(4 + 4 + 2);
    assertThat(simulate(scenario, strategy, 50)).allMatch(RunResult::isOk);
  }

  @Test
  void aPlanForNominalTimesMissesATightDeadlineWheneverTheRobotIsSlow() {
    Scenario scenario =
        Scenarios.parse(
            """
            world: {vertices: {home: {}, field: {labels: [field]}}, edges: [[home, field, 1]]}
            robots: [{name: r, start: home}]
            mission: "F[0,1] field"
            planner: catl
            timing: {deviation: [0.9, 1.1]}
            """);
    PlannedStrategy naive = new Planning(scenario).plan(scenario.strategy("naive"));
    assertThat(naive.guarantee()).isEmpty();
    assertThat(simulate(scenario, naive, 1000).stream().filter(RunResult::isOk).count())
        .isBetween(440L, 560L);
  }

  @Test
  void theDropoutMissionFailsWithoutReplanningAndHoldsWithIt() {
    Scenario scenario = Scenarios.load(Muster.scenario("dropout.yaml"));
    Planning planning = new Planning(scenario);
    for (String name : List.of("naive", "robust")) {
      assertThat(simulate(scenario, planning.plan(scenario.strategy(name)), 20))
          .noneMatch(RunResult::isOk);
    }
    assertThat(simulate(scenario, planning.plan(scenario.strategy("replanning")), 20))
        .allMatch(run -> run.isOk() && run.losses().replans() == 1);
  }

  @Test
  void theAgricultureMissionSurvivesTheLossOfAnyOneRobot() {
    Scenario scenario = Scenarios.load(Muster.scenario("agriculture.yaml"));
    PlannedStrategy robust = new Planning(scenario).plan(scenario.strategy("robust"));
    assertThat(robust.plan().numericFact("robustness")).hasValue(1);
    for (Robot robot : scenario.robots()) {
      Scenario bereft =
          scenario.toBuilder()
              .failures(new Failures(List.of(new Failures.Scripted(robot.name(), 0.2)), 0))
              .build();
      assertThat(simulate(bereft, robust, 3))
          .allMatch(run -> run.isOk() && run.losses().robots() == 1);
    }
  }
}
