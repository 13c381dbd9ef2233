package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.Plans;
import dev.muster.Scenarios;
import dev.muster.experiments.Runner;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Stalls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a log to a timing block, and from there to a forecast. */
class TimingFitTest {
  private static final List<String> RING = List.of("0,0", "1,0", "2,0", "2,1", "1,1", "0,1");
  private static final int LAPS = 150;

  @TempDir Path directory;

  /** Four robots circle nose to tail, and a fifth only stays. */
  private Path scenario(String timing, String execution, double radius) throws IOException {
    List<Route> routes = new ArrayList<>();
    StringBuilder robots = new StringBuilder();
    for (int robot = 0; robot < 5; robot++) {
      int first = robot;
      List<Step> steps =
          IntStream.range(0, 6)
              .mapToObj(step -> Step.at(first == 4 ? "4,0" : RING.get((first + step) % 6), 1))
              .toList();
      routes.add(new Route("r" + robot, steps));
      robots.append(
          "  - {name: r%s, start: \"%s\"%s}\n"
              .formatted(robot, steps.get(0).position(), radius > 0 ? ", radius: " + radius : ""));
    }
    Files.writeString(
        directory.resolve("plan.json"), Plans.toJson(new Plan(0, 6, routes, Map.of())));
    return Files.writeString(
        directory.resolve("ring.yaml"),
        """
        world: {grid: "g....\\n.....\\n", legend: {g: [goal]}}
        robots:
        %s
        mission: G F goal
        planner: {name: file, path: plan.json}
        strategies: {only: {execution: %s}}
        simulation: {laps: %s}
        %s
        %s
        """
            .formatted(robots, execution, LAPS, radius > 0 ? "collisions: avoid" : "", timing));
  }

  private static String logOf(Path scenario) {
    return Muster.run("replay", scenario, "--csv").expect(0).out();
  }

  private Muster monitor(Path scenario, String log, Path file) {
    return Muster.runWith(
        Runner.local(), log, "monitor", scenario, directory.resolve("plan.json"), "--fit", file);
  }

  /** The monitor's scenario knows nothing of the timing. */
  private String fit(String log, double radius) throws IOException {
    Path file = directory.resolve("out/timing.yaml");
    assertThat(monitor(scenario("", "free", radius), log, file).out()).contains("Wrote ");
    return Files.readString(file);
  }

  private static double lapTime(Path file) {

    String[] last = logOf(file).lines().reduce((one, other) -> other).orElseThrow().split(",", -1);
    return Double.parseDouble(last[0]) / LAPS;
  }

  @ParameterizedTest
  @CsvSource({
    "0.8, 1.25, uniform, 0, 0, 0, free, 0",
    "0.8, 1.25, uniform, 0.03, 10, 20, lockstep, 0",
    "0.5, 2, triangular, 0.1, 5, 8, free, 0",
    "0.7, 1.5, extremes, 0, 0, 0, lockstep, 0",
    "0.9, 1.4, normal, 0, 0, 0, lockstep, 0.3",
    "0.5, 2, uniform, 0.1, 0.5, 3, lockstep, 0.2"
  })
  void knownParametersAreRecovered(
      double low,
      double high,
      String distribution,
      double probability,
      double shortest,
      double longest,
      String execution,
      double radius)
      throws IOException {
    String timing =
        "timing: {deviation: [%s, %s], distribution: %s, stalls: {probability: %s, duration: [%s, %s]}}"
            .formatted(low, high, distribution, probability, shortest, longest);
    Path original = scenario(timing, execution, radius);
    double lap = lapTime(original);
    String block = fit(logOf(original), radius);
    Path forecast = scenario(block, execution, radius);
    Scenario fitted = Scenarios.load(forecast);

    assertThat(block)
        .contains("distribution: " + distribution)
        .containsPattern("from 3,[67]\\d\\d moves");
    assertThat(fitted.robots().get(0).deviation().low()).isCloseTo(low, within(0.03));
    assertThat(fitted.robots().get(0).deviation().high()).isCloseTo(high, within(0.04));
    Stalls stalls = fitted.delays().stalls();
    double moves = 4 * 6 * LAPS;
    assertThat(stalls.probability())
        .as(block)
        .isCloseTo(probability, within(4 * Math.sqrt(probability / moves)));
    assertThat(stalls.duration().low())
        .as(block)
        .isCloseTo(shortest, within(0.15 * (longest - shortest)));
    assertThat(stalls.duration().high())
        .as(block)
        .isCloseTo(longest, within(0.15 * (longest - shortest)));
    // A lap has a standard deviation of at most a half of its mean in all these cases.
    assertThat(lapTime(forecast)).isCloseTo(lap, within(3 * 0.5 * lap / Math.sqrt(LAPS)));
  }

  @Test
  void aHeavyTailBecomesSamplesAndNoStalls() throws IOException {
    Files.write(
        directory.resolve("tail.txt"),
        IntStream.range(0, 5000)
            .mapToObj(i -> "" + 0.8 / Math.sqrt(1 - (i + 0.5) / 5000))
            .toList());
    Path original = scenario("timing: {samples: tail.txt}", "free", 0);
    double lap = lapTime(original);
    String block = fit(logOf(original), 0);
    assertThat(block)
        .contains("samples: 'out/timing.samples.csv'", "No stall stands out")
        .doesNotContain("  stalls:");
    assertThat(lapTime(scenario(block, "free", 0))).isCloseTo(lap, within(0.15 * lap));
  }

  @Test
  void aLogWithoutArrivalsIsSaidToOverstate() throws IOException {
    String log = logOf(scenario("timing: {deviation: [0.8, 1.25]}", "lockstep", 0));
    assertThat(fit(log.replace("arrived", "ignored"), 0)).contains("gives no arrival", "too slow");
  }

  @Test
  void theDeviationsLeaveOutTheScenariosStalls() throws IOException {
    Path scenario =
        scenario(
            "timing: {deviation: [0.8, 1.25], distribution: extremes, stalls: {probability: 0.1, duration: [3, 9]}}",
            "lockstep",
            0);
    assertThat(monitor(scenario, logOf(scenario), directory.resolve("t.yaml")).expect(0).out())
        .contains("r0  deviation: [0.8, 1.25]");
  }

  @Test
  void nothingOfTheUsersIsOverwritten() throws IOException {
    Path scenario = scenario("", "free", 0);
    String before = Files.readString(scenario);
    monitor(scenario, "1,r0,1\n", scenario).expectRefusal("Muster did not write it");
    assertThat(scenario).hasContent(before);
    assertThat(monitor(scenario, "1,r4,1\n", directory.resolve("t.yaml")).err())
        .contains("nothing to fit");
    Muster.run("monitor", scenario, "--positions", "-", "--fit", directory.resolve("t.yaml"))
        .expectRefusal("needs a plan");
  }

  @Test
  void aScenarioIntoWhichTheBlockWasPastedIsStillTheUsers() throws IOException {
    Path scenario = scenario(fit("1,r0,1\n", 0), "free", 0);
    monitor(scenario, "1,r0,1\n", scenario).expectRefusal("Muster did not write it");
  }
}
