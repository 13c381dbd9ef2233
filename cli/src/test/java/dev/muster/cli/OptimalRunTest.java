package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planner;
import dev.muster.planning.Planners;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Timing;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import dev.muster.testkit.PublishedData;
import dev.muster.testkit.RandomPatrols;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans of the optimal-run planner in the simulator. */
class OptimalRunTest {
  /** Gaps are measured to eight decimals. */
  private static final double GAP_ROUNDING = 1e-8;

  private static final int CASES = Integer.getInteger("cases", 100);

  private static final String UPLOADS =
      "[](r1gather -> X(!r1gather U r1upload)) && [](r2gather -> X(!r2gather U r2upload))";
  private static final String TOGETHER = UPLOADS + " && [](gather -> (r1gather && r2gather))";
  private static final List<String> MISSIONS =
      List.of(
          UPLOADS,
          TOGETHER,
          TOGETHER
              + " && [](!(r1gather1 && r2gather1) && !(r1gather2 && r2gather2)"
              + " && !(r1gather3 && r2gather3) && !(r1gather4 && r2gather4))",
          UPLOADS + " && [](gather -> (r1gather4 && r2gather2))",
          "[]<>gather1 && []<>gather2 && []<>gather3 && []<>gather4");

  @ParameterizedTest
  @CsvSource({
    "1, gather, 10, 11.6, true",
    "2, r1gather && r2gather, 20, 22, false",
    "3, r1gather && r2gather, 20, 22, false",
    "4, r1gather4 && r2gather2, 24, 26.4, false",
    "5, gather, 3, 5.1, true"
  })
  void theCaseStudiesComeOutAsInThePaper(
      int study, String task, double cost, double bound, boolean traceClosed) {
    Path lomap = PublishedData.directory().resolve("lomap");
    Scenario scenario =
        Scenarios.parse(
            """
            robots: [{name: r1, lomap: '%s'}, {name: r2, lomap: '%s'}]
            mission: "%s"
            planner: {name: optimal-run, optimize: "%s"}
            timing: {deviation: [0.98, 1.04]}
            """
                .formatted(
                    lomap.resolve("robot_1.yaml"),
                    lomap.resolve("robot_2.yaml"),
                    MISSIONS.get(study - 1),
                    task));
    Planning planning = new Planning(scenario);
    PlannedStrategy synced = planning.plan(scenario.strategy("synchronized"));
    Plan plan = synced.plan();
    assertThat(plan.facts())
        .contains(
            entry("teamStates", 2444L),
            entry("cost", cost),
            entry("bound", bound),
            entry("traceClosed", traceClosed));
    for (Route route : plan.routes()) {
      for (Step step : route.steps()) {
        boolean gathers = step.vertex().orElse("").startsWith("g");
        boolean startsLap = step.equals(route.steps().get(plan.prefix()));
        assertThat(!step.waits().isEmpty()).isEqualTo(startsLap || (gathers && !traceClosed));
      }
    }
    assertKeepsItsPromises(scenario, synced, 100);
    if (!traceClosed) {
      PlannedStrategy naive = planning.plan(scenario.strategy("naive"));
      assertThat(naive.guarantee()).isEmpty();
      assertThat(simulate(scenario, naive, 20)).noneMatch(RunResult::isOk);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-robots", "patrol", "harbour"})
  void theBundledScenariosKeepTheirPromises(String name) {
    // The bounds are for robots without bodies.
    List<String> points =
        name.equals("patrol")
            ? List.of("robots=[{name: guard, starts: ['2,2', '4,4']}]")
            : List.of();
    Scenario scenario =
        Scenarios.load(Muster.scenario(name + ".yaml"), points, Planners.installed());
    assertKeepsItsPromises(
        scenario, new Planning(scenario).plan(scenario.strategy("synchronized")), 100);
  }

  @Test
  void theExactBoundIsReachedUnderExtremeTiming() {
    Scenario scenario =
        timed(Scenarios.load(Muster.scenario("two-robots.yaml")), Timing.Distribution.EXTREMES);
    PlannedStrategy synced = new Planning(scenario).plan(scenario.strategy("synchronized"));
    assertThat(simulate(scenario, synced, 200).stream().mapToDouble(OptimalRunTest::gap).max())
        .isEqualTo(synced.plan().numericFact("exactBound"));
  }

  @Test
  void randomExecutionsNeverBreakAPlanWhoseWaitsWereAccepted() {
    Random random = new Random(9);
    Planner planner = Planners.installed().get("optimal-run");
    int needingWaits = 0;
    for (int round = 0; round < CASES; round++) {
      Scenario scenario = planner.complete(RandomPatrols.next(random, round % 5 == 0 ? 3 : 2));
      Planning planning = new Planning(scenario, Planners.installed(), notice -> {});
      if (planning.plan(scenario.planner()) instanceof PlanOutcome.Found) {
        List<PlannedStrategy> strategies = planning.planAll(planner.strategies(scenario.planner()));
        List<PlannedStrategy> promised =
            strategies.stream().filter(s -> s.guarantee().isPresent()).toList();
        promised.forEach(strategy -> assertKeepsItsPromises(scenario, strategy, 15));
        needingWaits += promised.size() == 2 ? 1 : 0;
      }
    }
    assertThat(needingWaits).isGreaterThan(CASES / 20);
  }

  @Test
  void thePromisesOfARoundedPlanHoldAtTheRealTimes() {
    Random random = new Random(10);
    Planner planner = Planners.installed().get("optimal-run");
    int plans = 0;
    for (int round = 0; round < CASES / 3; round++) {
      Scenario scenario =
          RandomPatrols.withUnevenTimes(planner.complete(RandomPatrols.next(random, 2)), random);
      if (round % 2 == 0) {
        List<Robot> punctual =
            scenario.robots().stream()
                .map(r -> new Robot(r.name(), r.world(), r.start(), r.groups(), Deviation.NONE))
                .toList();
        scenario = scenario.toBuilder().robots(punctual).build();
      }
      Planning planning = new Planning(scenario, Planners.installed(), notice -> {});
      if (planning.plan(scenario.planner()) instanceof PlanOutcome.Found) {
        for (PlannedStrategy strategy : planning.planAll(planner.strategies(scenario.planner()))) {
          if (strategy.guarantee().isPresent()) {
            assertKeepsItsPromises(scenario, strategy, 10);
          }
        }
        plans++;
      }
    }
    assertThat(plans).isGreaterThan(CASES / 15);
  }

  @Test
  void noPlanIsExitThreeAndALimitExitFour(@TempDir Path folder) {
    Path file = Muster.scenario("two-robots.yaml");
    Path out = folder.resolve("plan.json");
    assertThat(Muster.run("plan", file, "--out", out, "--set", "mission.respond=G !pi").exitCode())
        .isEqualTo(3);
    Muster limited = Muster.run("plan", file, "--out", out, "--set", "planner.maxStates=1");
    assertThat(limited.exitCode()).isEqualTo(4);
    assertThat(limited.err()).contains("planner.maxStates");
  }

  private static void assertKeepsItsPromises(
      Scenario scenario, PlannedStrategy strategy, int runs) {
    double exactBound = strategy.plan().numericFact("exactBound").orElseThrow();
    assertThat(strategy.guarantee()).isPresent();
    assertThat(exactBound).isLessThanOrEqualTo(strategy.plan().numericFact("bound").orElseThrow());
    for (Timing.Distribution distribution :
        List.of(Timing.Distribution.UNIFORM, Timing.Distribution.EXTREMES)) {
      for (RunResult run : simulate(timed(scenario, distribution), strategy, runs)) {
        assertThat(run.faults()).as("%s %s", scenario.mission(), strategy).isEmpty();
        if (strategy.strategy().execution() != Execution.LOCKSTEP) {
          assertThat(gap(run))
              .as("%s", strategy)
              .isPositive()
              .isLessThanOrEqualTo(exactBound + GAP_ROUNDING);
        }
        assertThat(gap(run))
            .isLessThanOrEqualTo(strategy.plan().numericFact("bound").orElseThrow() + GAP_ROUNDING);
      }
    }
  }

  private static double gap(RunResult run) {
    return run.figures().get("largestGap");
  }

  private static Scenario timed(Scenario scenario, Timing.Distribution distribution) {
    return scenario.toBuilder().timing(new Timing(distribution, Timing.Draw.PER_STEP)).build();
  }

  private static List<RunResult> simulate(Scenario scenario, PlannedStrategy strategy, int runs) {
    List<RunResult> results = new ArrayList<>();
    new Campaign(scenario, List.of(strategy)).run(1, runs, 1, results::addAll);
    return results;
  }
}
