package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.muster.experiments.Runner;
import dev.muster.unstable.system.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
  private static final String DEVIATIONS = "timing.deviation=[0.98,1.02],[0.8,1.2],[0.5,1.5]";

  @TempDir Path directory;
  private Path out;
  private Path corridor;

  @BeforeEach
  void writeScenario() throws IOException {
    out = directory.resolve("out");
    corridor =
        Files.writeString(
            directory.resolve("corridor.yaml"),
            """
        world: {grid: "a..b", legend: {a: west, b: east}}
        robots: [{name: r, start: "1,0", count: 2}]
        mission: {both: "F ([west, 1] & [east, 1])"}
        planner: {name: counting, horizon: 6}
        simulation: {runs: 20}
        """);
  }

  private Muster sweep(Object... arguments) {
    return sweep(Runner.local(), List.of(arguments));
  }

  private Muster sweep(Runner runner, List<Object> arguments) {
    return Muster.runWith(
        runner,
        "",
        Stream.of(List.of("sweep"), arguments, List.of("--out", out))
            .flatMap(List::stream)
            .toArray());
  }

  @Test
  void eachPointIsTheCampaignThatRunWouldGive() throws IOException {
    JsonNode points = sweep("race", "--vary", DEVIATIONS, "--json").json().get("points");
    Path alone = directory.resolve("alone");
    Muster.run("run", "race", "--set", "timing.deviation=[0.5,1.5]", "--out", alone).expect(0);
    assertThat(out.resolve("points/3/runs.csv")).hasSameBinaryContentAs(alone.resolve("runs.csv"));
    // At 2% the inspector, who needs at most 10.2, is always ahead of the carrier's 10.78.
    assertThat(points.findValuesAsText("cheapest"))
        .containsExactly("naive", "lockstep", "lockstep");
    assertThat(
            sweep("race", "--vary", DEVIATIONS, "--target", 0.65, "--json")
                .json()
                .findValuesAsText("cheapest"))
        .containsExactly("naive", "naive", "lockstep");
  }

  @Test
  void aProblemIsPlannedOnce() {
    String notices =
        sweep(
                corridor,
                "--vary",
                "planner.tau=0,1",
                "--vary",
                DEVIATIONS,
                "--strategy",
                "naive,robust")
            .expect(0)
            .err();
    assertThat(notices.lines().filter(line -> line.contains("Planned in"))).hasSize(2);
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Success of robust", "points/6/report.html");
  }

  @Test
  void plansThatDependOnWhatIsVariedAreMadeAgain() {
    assertThat(
            sweep("two-robots", "--vary", DEVIATIONS, "--strategy", "synchronized", "--runs", 20)
                .expect(0)
                .err()
                .lines())
        .filteredOn(line -> line.contains("Planned in"))
        .hasSize(3);
    assertThat(
            sweep(corridor, "--vary", "world.grid=a..b,b..a", "--strategy", "naive")
                .expect(0)
                .err()
                .lines())
        .filteredOn(line -> line.contains("Planned in"))
        .hasSize(2);
  }

  @Test
  void aPointWithoutAPlanIsARow() throws IOException {
    assertThat(
            sweep(corridor, "--vary", "robots.r.count=1,2", "--strategy", "lockstep")
                .expect(0)
                .out())
        .containsPattern("1 +none +no plan")
        .containsPattern("2 +lockstep +100%");
    assertThat(Files.readAllLines(out.resolve("sweep.csv")))
        .hasSize(3)
        .element(1)
        .asString()
        .startsWith("1,lockstep,impossible,");
  }

  @Test
  void aValueAtOddsWithTheRestOfTheScenarioIsARow() {
    assertThat(
            sweep(
                    corridor,
                    "--set",
                    "failures.at=[{robot: r3, time: 9}]",
                    "--vary",
                    "robots.r.count=2,3")
                .expect(0)
                .out())
        .contains("refused", "is called \"r3\"", "100%");
  }

  @Test
  void aBrokenSweepResumesToTheSameResults() throws IOException {
    sweep("race", "--vary", DEVIATIONS).expect(0);
    String whole = Files.readString(out.resolve("sweep.json"));
    AtomicInteger points = new AtomicInteger();
    Runner failsAtTheSecond =
        (campaign, first, last, threads, sink) ->
            (points.incrementAndGet() == 2 ? Muster.breakingOffAfter(300) : Runner.local())
                .runWhile(campaign, first, last, threads, sink);
    sweep(failsAtTheSecond, List.of("race", "--vary", DEVIATIONS)).expect(4);
    sweep("race", "--vary", DEVIATIONS).expectRefusal("--resume");
    sweep("race", "--vary", DEVIATIONS, "--seed", 2, "--resume").expectRefusal("has changed");
    assertThat(sweep("race", "--vary", DEVIATIONS, "--resume").expect(0).err())
        .contains("Resuming after 300")
        .doesNotContain("Point 1");
    assertThat(out.resolve("sweep.json")).hasContent(whole);
  }

  @Test
  void aNewSweepRemovesOldPointsButNoOneElsesFiles() throws IOException {
    sweep("race", "--vary", DEVIATIONS, "--runs", 5).expect(0);
    Files.writeString(out.resolve("points/3/notes.txt"), "mine");
    sweep("race", "--vary", "simulation.seed=1", "--runs", 5).expect(0);
    assertThat(out.resolve("points/2")).doesNotExist();
    assertThat(out.resolve("points/3").toFile().list()).containsExactly("notes.txt");
    Muster.run("run", "race", "--out", out).expectRefusal("results of a sweep");
  }

  @Test
  void aFirstSweepLeavesWhatItFindsAmongThePoints() throws IOException {
    Files.writeString(Files.createDirectories(out.resolve("points/7")).resolve("plans"), "mine");
    Muster.run("run", "race", "--runs", 5, "--out", out.resolve("points/baseline")).expect(0);
    for (int time = 0; time < 2; time++) {
      sweep("race", "--vary", "simulation.seed=1", "--runs", 5).expect(0);
    }
    assertThat(out.resolve("points/7/plans")).hasContent("mine");
    assertThat(out.resolve("points/baseline/results.json")).exists();
  }

  @Test
  void mergingDoesNotDestroyASweep() {
    sweep("race", "--vary", "simulation.seed=1", "--runs", 5).expect(0);
    Path shards = directory.resolve("shards");
    Muster.run("run", "race", "--runs", 5, "--shard", "1/1", "--out", shards).expect(0);
    Muster.run("merge", shards, "--out", out).expectRefusal("results of a sweep");
  }

  @Test
  void aScenarioThatChangesUnderTheSweepStopsIt() throws IOException {
    String edited = Files.readString(corridor).replace("runs: 20", "runs: 30");
    Runner editing =
        (campaign, first, last, threads, sink) -> {
          OutputFile.replace(corridor, OutputFile.text(edited));
          campaign.runWhile(first, last, threads, sink);
        };
    sweep(editing, List.of(corridor, "--vary", DEVIATIONS))
        .expectRefusal("changed during the sweep");
    Muster.run("report", out).expectRefusal("unfinished sweep");
  }

  @Test
  void aResumedSweepKeepsThePlansThatItHad() {
    assertThat(
            sweep(Muster.breakingOffAfter(5), List.of(corridor, "--vary", DEVIATIONS))
                .expect(4)
                .err())
        .contains("Planned in");
    assertThat(sweep(corridor, "--vary", DEVIATIONS, "--resume").expect(0).err())
        .contains("Point 3")
        .doesNotContain("Planned in");
  }

  @Test
  void valuesThatOnlyGoBadlyTogetherAreARow() throws IOException {
    JsonNode points =
        sweep(corridor, "--vary", "planner.tau=0,1", "--vary", "observe=state,event", "--json")
            .json()
            .get("points");
    assertThat(points)
        .map(point -> point.get("strategies").isEmpty())
        .containsExactly(false, false, false, true);
  }

  @Test
  void aPrecisionThatIsNotReachedIsALimit() {
    sweep("race", "--vary", "simulation.seed=1", "--runs", 20, "--precision", 0.01).expect(4);
  }

  @Test
  void theReportIsRebuiltAndKeepsTextAsText() throws IOException {
    String table = sweep("race", "--vary", "name=<img src=x>,=1+1", "--runs", 5).expect(0).out();
    String page = Files.readString(out.resolve("report.html"));
    assertThat(page).contains("&lt;img src=x&gt;").doesNotContain("<img");
    assertThat(out.resolve("sweep.csv")).content().contains("\n'=1+1,");
    Files.delete(out.resolve("report.html"));
    assertThat(Muster.run("report", out).expect(0).out()).isEqualTo(table);
    assertThat(out.resolve("report.html")).hasContent(page);
  }

  @Test
  void mistakesAreFoundBeforeAnyWork() {
    sweep(corridor, "--vary", "planner.tau=0,x").expectRefusal("--vary:1:13", "planner.tau=x");
    sweep(corridor, "--vary", "planner.tua=0,1").expectRefusal("Did you mean \"tau\"");
    sweep(corridor, "--vary", "planner.tau").expectRefusal("lacks a key");
    sweep(corridor, "--vary", "planner.tau=0", "--set", "tick=").expectRefusal("no value");
    sweep(corridor, "--vary", "mission.boht=null").expectRefusal("Did you mean \"both\"");
    sweep(corridor, "--vary", "failures.probability=0,1,0,2").expectRefusal("decimal point");
    sweep(corridor, "--vary", "timing.deviation=[0.9,1.1").expectRefusal("no partner");
    sweep(corridor, "--vary", "planner.tau=0", "--strategy", "nave").expectRefusal("\"naive\"");
    assertThat(out).doesNotExist();
  }
}
