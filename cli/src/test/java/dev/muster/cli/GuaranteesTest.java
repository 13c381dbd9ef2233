package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planners;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No run of a strategy that is called guaranteed fails, and what holds for any delay stays. */
class GuaranteesTest {
  private static final int RUNS = 20;
  private static final String STALLS = "timing.stalls={probability: 0.2, duration: [5, 30]}";
  private static final String LATENCY = "network={latency: [0.5, 4], loss: 0.3, resend: 2}";
  private static final String HUB = "network={latency: [0.5, 4], topology: hub}";

  /** The columns: a label, the guaranteed strategies, and those that stay under latency alone. */
  @ParameterizedTest
  @CsvSource({
    "race, inspected, lockstep, lockstep",
    "two-robots, pi, lockstep, lockstep",
    "harbour, pier, lockstep, lockstep",
    "patrol, gate, lockstep synchronized, lockstep synchronized",
    "triangle, , lockstep synchronized, lockstep synchronized",
    "network, , lockstep synchronized, lockstep synchronized",
    "mixed-team, ford, lockstep synchronized robust, lockstep synchronized robust",
    "dropout, hay, '', naive robust replanning"
  })
  void underAnyDelay(
      String name,
      @Nullable String label,
      String guaranteed,
      String underLatency,
      @TempDir Path directory)
      throws IOException {
    Path samples = Files.writeString(directory.resolve("factors.txt"), "0.1\n1\n1\n9\n");
    Planning first = planning(load(name, List.of()));
    List<List<String>> delays =
        new ArrayList<>(
            List.of(
                List.of(STALLS),
                List.of(STALLS, HUB),
                List.of("timing={samples: '" + samples + "'}", LATENCY)));
    if (label != null) {
      delays.add(List.of("timing.zones={" + label + ": {deviation: [0.2, 8]}}"));
    }

    for (List<String> overrides : delays) {
      assertThat(guaranteedAndKept(load(name, overrides), first))
          .as("%s", overrides)
          .isEqualTo(guaranteed);
    }
    assertThat(guaranteedAndKept(load(name, List.of(LATENCY)), first)).isEqualTo(underLatency);
  }

  @Test
  void aTraceClosedMissionSurvivesAnyDelayWithOneWaitInALap() {
    String mission = "mission={visit: 'G F p3'}";
    Planning first = planning(load("two-robots", List.of(mission)));

    assertThat(guaranteedAndKept(load("two-robots", List.of(mission, STALLS, HUB)), first))
        .isEqualTo("lockstep periodic synchronized");
  }

  @Test
  void latencyDoesNotMakePunctualFreeRobotsDrift(@TempDir Path directory) {
    String out =
        Muster.run(
                "run",
                "two-robots",
                "--set",
                "timing.deviation=[1,1]",
                "--set",
                LATENCY,
                "--runs",
                2,
                "--out",
                directory)
            .expect(0)
            .out();

    assertThat(out).contains("naive: no robot deviates").doesNotContain("naive drifts");
  }

  @Test
  void lockstepPromisesNoDeadline() {
    Scenario scenario =
        load("race", List.of(STALLS, "mission={soon: 'F[0,13) inspected'}", "observe=tick"));
    List<PlannedStrategy> strategies = planning(scenario).planAll();

    assertThat(strategies).allMatch(strategy -> strategy.guarantee().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {STALLS, LATENCY})
  void theBoundOnTheGapIsWithdrawnWithItsReason(String delay) {
    Scenario scenario = load("two-robots", List.of(delay));
    List<String> notices = new ArrayList<>();

    Plan plan =
        new Planning(scenario, Planners.installed(), notices::add)
            .plan(scenario.strategy("synchronized"))
            .plan();

    assertThat(plan.facts()).containsKey("cost").doesNotContainKeys("bound", "exactBound");
    assertThat(notices).anyMatch(notice -> notice.contains("it rests on the deviations"));
  }

  /** The names of the guaranteed strategies, none of whose runs may fail. */
  private static String guaranteedAndKept(Scenario scenario, Planning first) {
    Planning planning = planning(scenario);
    // Planning once saves time. It also shows that a plan made for the deviations is judged anew.
    for (Strategy strategy : scenario.strategies()) {
      planning.adopt(strategy.planner(), first.plan(strategy).plan(), 0);
    }
    List<PlannedStrategy> guaranteed =
        planning.planAll().stream().filter(strategy -> strategy.guarantee().isPresent()).toList();
    for (PlannedStrategy strategy : guaranteed) {
      List<RunResult> runs = new ArrayList<>();
      new Campaign(scenario, List.of(strategy)).run(1, RUNS, 1, runs::addAll);
      assertThat(runs)
          .as(strategy.name())
          .hasSize(RUNS)
          .allSatisfy(run -> assertThat(run.faults()).isEmpty());
    }
    return guaranteed.stream().map(PlannedStrategy::name).collect(Collectors.joining(" "));
  }

  private static Scenario load(String name, List<String> overrides) {
    return Scenarios.load(Muster.scenario(name + ".yaml"), overrides, Planners.installed())
        .toBuilder()
        .failures(Failures.NONE)
        .build();
  }

  private static Planning planning(Scenario scenario) {
    return new Planning(scenario, Planners.installed(), notice -> {});
  }
}
