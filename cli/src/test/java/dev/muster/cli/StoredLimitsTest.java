package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.muster.Plans;
import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.reports.Reports;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.system.InputLimits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever Muster accepts or writes, it can read back. */
class StoredLimitsTest {
  /** More than Jackson reads as one text, unless it is told to. */
  private static final String LONG_TEXT = "x".repeat(20_000_001);

  private static final String LONGEST_NAME = "n".repeat(InputLimits.NAME_LENGTH);
  private static final String ONE_ROBOT =
      """
      world: {vertices: {a: {labels: [p]}}}
      robots: [{name: r, start: a}]
      mission: G p
      planner: {name: file, path: plan.json}
      strategies: [naive]
      simulation: {runs: 4, laps: 1}
      """;

  @TempDir Path directory;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private static Plan staying(List<Step> steps) {
    return new Plan(0, 1, List.of(new Route("r", steps)), Map.of());
  }

  private Path scenarioWith(Plan plan) throws IOException {
    write("plan.json", Plans.toJson(plan));
    return write("scenario.yaml", ONE_ROBOT);
  }

  @Test
  void aPlanOfOverTwentyMillionCharactersSurvivesInJournalsAndShards() throws IOException {
    Step step = Step.at("a", 1).withControl(LONG_TEXT.substring(0, 210_000));
    Path file = scenarioWith(staying(Collections.nCopies(100, step)));
    Path shards = directory.resolve("shards");
    Path merged = directory.resolve("merged");

    Muster.runWith(Muster.breakingOffAfter(1), "", "run", file, "--shard", "1/1", "--out", shards)
        .expect(4);
    Muster.run("run", file, "--shard", "1/1", "--out", shards, "--resume").expect(0);
    Muster.run("merge", shards, "--out", merged).expect(0);

    assertThat(Reports.readJson(merged.resolve("results.json")).strategies().get(0).ok())
        .isEqualTo(4);
    Scenario scenario = Scenarios.load(file);
    assertThat(Plans.read(merged.resolve("plans/naive.plan.json"), scenario).routes())
        .isEqualTo(Plans.read(directory.resolve("plan.json"), scenario).routes());
  }

  @Test
  void theLongestNamesSurviveInEveryFormat() throws IOException {
    Path file =
        write(
            "names.yaml",
            """
            name: %1$s
            world: {vertices: {%1$s: {labels: [p]}}}
            robots: [{name: %1$s, start: %1$s, count: 2}]
            mission: {%1$s: G p}
            planner: {name: counting, horizon: 2}
            strategies: {%1$s: {execution: lockstep}}
            simulation: {runs: 2}
            """
                .formatted(LONGEST_NAME));
    Path results = directory.resolve("results");
    Path sweep = directory.resolve("sweep");
    Path plan = directory.resolve("saved.json");

    Muster.run("run", file, "--shard", "1/1", "--out", directory.resolve("shards")).expect(0);
    Muster.run("merge", directory.resolve("shards"), "--out", results).expect(0);
    Muster.run("report", results).expect(0);
    Muster.run("sweep", file, "--vary", "simulation.laps=1,2", "--out", sweep).expect(0);
    Muster.run("report", sweep).expect(0);
    Path log = write("log.csv", Muster.run("replay", file, "--csv", "--save-plan", plan).out());

    assertThat(Muster.run("monitor", file, plan, log).expect(0).out()).contains(LONGEST_NAME + "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.json", "samples.json", "sweep.json"})
  void savedResultsHaveNoLimitOnTextsOrKeys(String name) throws IOException {
    Path file = scenarioWith(staying(List.of(Step.at("a", 1))));
    Path out = directory.resolve("out");
    if (name.equals("sweep.json")) {
      Muster.run("sweep", file, "--vary", "simulation.laps=1,2", "--out", out).expect(0);
    } else {
      Muster.run("run", file, "--out", out).expect(0);
    }
    String before = Muster.run("report", out).expect(0).out();
    ObjectMapper json = new ObjectMapper();
    ObjectNode saved = (ObjectNode) json.readTree(out.resolve(name).toFile());
    json.writeValue(
        out.resolve(name).toFile(), saved.put(LONG_TEXT.substring(0, 60_000), LONG_TEXT));

    assertThat(Muster.run("report", out).expect(0).out()).isEqualTo(before);
  }

  @Test
  void aPlanAtTheLimitsIsReadBack() throws IOException {
    List<Step> steps =
        new ArrayList<>(Collections.nCopies(InputLimits.JSON_ITEMS, Step.at("a", 1)));
    steps.set(
        0,
        Step.at("a", InputLimits.MAGNITUDE)
            .withSlack(Double.MIN_VALUE)
            .withWaits(List.of(new Wait("r", -InputLimits.STEPS_APART))));
    Plan plan = staying(steps).withFact("bound", Double.MAX_VALUE);
    Scenario scenario = Scenarios.load(scenarioWith(plan));

    assertThat(Plans.read(directory.resolve("plan.json"), scenario).equals(plan)).isTrue();
  }

  @Test
  void aPlanThatCouldNotBeReadBackIsNotAccepted() throws IOException {
    Step stay = Step.at("a", 1);
    Scenario scenario = Scenarios.load(scenarioWith(staying(List.of(stay))));

    for (List<Step> steps :
        List.of(
            Collections.nCopies(InputLimits.JSON_ITEMS + 1, stay),
            List.of(Step.at("a", 2 * InputLimits.MAGNITUDE)),
            List.of(stay.withWaits(List.of(new Wait("r", Integer.MIN_VALUE)))))) {
      assertThatThrownBy(() -> WorldCheck.check(scenario, staying(steps)))
          .hasMessageMatching("(?s).*(passes .*limit|too long).*");
    }
  }

  /** The files are sparse, so the reader that gets past the size finds that they are not text. */
  @Test
  void theLimitOnAPlansSizeIsOnlyForOtherPeoplesFiles() throws IOException {
    Path file = scenarioWith(staying(List.of(Step.at("a", 1))));
    Path own = Files.copy(directory.resolve("plan.json"), directory.resolve("own.json"));
    Path other = write("other.json", "{}");
    for (Path plan : List.of(own, other)) {
      try (RandomAccessFile sparse = new RandomAccessFile(plan.toFile(), "rw")) {
        sparse.setLength(((long) InputLimits.PLAN_MEGABYTES << 20) + 1);
      }
    }

    Muster.run("check", file, other).expectRefusal("limit of 256 MB");
    Muster.run("check", file, own).expectRefusal("not a text file");
  }

  @Test
  void aLogOfTheLongestTimesIsReadBack() throws IOException {
    Path file = scenarioWith(staying(List.of(Step.at("a", InputLimits.MAGNITUDE))));
    Path log =
        write("log.csv", Muster.run("replay", file, "--set", "simulation.laps=8", "--csv").out());

    assertThat(Muster.run("monitor", file, directory.resolve("plan.json"), log).expect(0).out())
        .contains("lasted 8000000000000000,");
  }
}
