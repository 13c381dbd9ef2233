package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Scenarios;
import dev.muster.experiments.Runner;
import dev.muster.reports.Reports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongCampaignTest {
  private static final int RUNS = 600;

  @TempDir Path directory;
  private Path scenario;
  @TempDir static Path whole;
  private Path out;

  @BeforeAll
  static void runUnbroken(@TempDir Path elsewhere) throws IOException {
    Muster.run("run", raceWithFailures(elsewhere), "--runs", RUNS, "--out", whole).expect(0);
  }

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = raceWithFailures(directory);
    out = directory.resolve("out");
  }

  private static Path raceWithFailures(Path place) throws IOException {
    Path race = Muster.copyRaceTo(place);
    return Files.writeString(race, "failures: {probability: 0.1}\n", StandardOpenOption.APPEND);
  }

  private Muster run(Object... flags) {
    return runWith(Runner.local(), flags);
  }

  private Muster runWith(Runner runner, Object... flags) {
    return Muster.runWith(
        runner,
        "",
        Stream.concat(Stream.of("run", scenario, "--runs", RUNS, "--out", out), Stream.of(flags))
            .toArray());
  }

  private void breakOffAfter(int runs, Object... flags) {
    runWith(Muster.breakingOffAfter(runs), flags).expect(4);
  }

  private void assertSameResults(Path folder) throws IOException {
    assertThat(folder.resolve("runs.csv")).hasSameBinaryContentAs(whole.resolve("runs.csv"));
    assertThat(Reports.readJson(folder.resolve("results.json")).strategies())
        .isEqualTo(Reports.readJson(whole.resolve("results.json")).strategies());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 9, 400})
  void resumingGivesTheUnbrokenResultsWhereverTheJournalWasCut(int bytesLost) throws IOException {
    breakOffAfter(200);
    Path journal = out.resolve("unfinished.runs");
    byte[] bytes = Files.readAllBytes(journal);
    Files.write(journal, Arrays.copyOf(bytes, bytes.length - bytesLost));
    breakOffAfter(100, "--resume");

    assertThat(run("--resume", "--threads", 1).expect(0).err())
        .containsPattern("Resuming after (29.|300) runs");

    assertSameResults(out);
    assertThat(journal).doesNotExist();
  }

  @Test
  void aDamagedRunIsSimulatedAgain() throws IOException {
    breakOffAfter(200);
    Path journal = out.resolve("unfinished.runs");
    byte[] bytes = Files.readAllBytes(journal);
    bytes[bytes.length / 2] ^= 1;
    Files.write(journal, bytes);

    run("--resume").expect(0);

    assertSameResults(out);
  }

  @Test
  void resumingIsRefusedOnceTheScenarioOrItsFilesHaveChanged() throws IOException {
    breakOffAfter(50);

    run("--resume", "--seed", 2).expectRefusal("has changed");
    Path plan = directory.resolve("race.plan.json");
    Files.writeString(plan, Files.readString(plan).replace("11", "12"));
    run("--resume").expectRefusal("has changed");
  }

  @Test
  void unfinishedWorkIsDiscardedOnlyOnRequest() throws IOException {
    breakOffAfter(50);

    run().expectRefusal("50 runs", "--resume", "--restart");
    run("--restart").expect(0);

    assertSameResults(out);
  }

  @Test
  void resumingAFinishedCampaignSimulatesNothing() {
    String table = run().expect(0).out();
    Runner idle =
        (campaign, first, last, threads, sink) -> {
          throw new AssertionError("simulated again");
        };

    assertThat(runWith(idle, "--resume").expect(0).out()).isEqualTo(table);
    run("--resume", "--seed", 2).expectRefusal("has changed");
  }

  @Test
  void otherPeoplesFilesStayAndStalePlansGo() throws IOException {
    Files.createDirectories(out);
    Path theirs = Files.writeString(out.resolve("runs.csv"), "mine");
    run().expectRefusal("runs.csv exists, and Muster did not write it");
    assertThat(theirs).hasContent("mine");

    Path notes = Files.move(theirs, out.resolve("notes.csv"));
    run().expect(0);
    run("--strategy", "naive").expect(0);

    assertThat(notes).hasContent("mine");
    assertThat(out.resolve("plans").toFile().list()).containsExactly("naive.plan.json");
  }

  @Test
  void shardsMergeIntoTheUnbrokenResults() throws IOException {
    IntStream.of(3, 1, 7, 2, 5, 4, 6).forEach(index -> run("--shard", index + "/7").expect(0));

    Muster.run("merge", out, "--out", directory.resolve("merged")).expect(0);

    assertSameResults(directory.resolve("merged"));
  }

  @Test
  void mergeNoticesMissingRepeatedUnfinishedAndForeignShards() throws IOException {
    Path merged = directory.resolve("merged");
    run("--shard", "1/3").expect(0);
    Muster.run("merge", out, "--out", merged).expectRefusal("missing shards: 2/3 and 3/3");
    Muster.run("merge", out, out.resolve("shard-1-of-3.runs"), "--out", merged)
        .expectRefusal("1/3 is given twice");
    breakOffAfter(10, "--shard", "2/3");
    Muster.run("merge", out, "--out", merged).expectRefusal("10 of its 200 runs");
    run("--shard", "2/3", "--resume").expect(0);
    run("--shard", "3/3", "--seed", 5).expect(0);
    Muster.run("merge", out, "--out", merged).expectRefusal("different campaigns");
    run("--shard", "3/3", "--restart").expect(0);
    Files.writeString(scenario, "collisions: avoid\n", StandardOpenOption.APPEND);
    Muster.run("merge", out, "--out", merged).expectRefusal("has changed");
  }

  /** The first release ran all five, and without --strategy wrote the same journal as this. */
  @Test
  void aJournalWithStrategiesThatAreNowLeftOutAsRepeatsIsFinished() throws IOException {
    Path counting =
        Files.writeString(
            directory.resolve("counting.yaml"),
            "{world: {edges: [[a, b]]}, robots: [{name: r, start: a}], mission: G true, planner: counting}");
    List<Object> command = List.of("run", counting, "--runs", 20, "--out", out);
    String five = "--strategy=naive,lockstep,synchronized,robust,robust-free";
    for (List<String> part : List.of(List.<String>of(), List.of("--shard=1/1"))) {
      List<Object> flags = new ArrayList<>(command);
      flags.addAll(part);
      flags.add(five);
      Muster.runWith(Muster.breakingOffAfter(5), "", flags.toArray()).expect(4);
      flags.set(flags.size() - 1, "--resume");
      assertThat(Muster.run(flags.toArray()).expect(0).err()).contains("Resuming after 5 runs");
      Muster.run(flags.toArray()).expect(0);
    }
    assertThat(Reports.readJson(out.resolve("results.json")).strategies()).hasSize(5);
    assertThat(
            Muster.run("merge", out, "--out", directory.resolve("merged"), "--json")
                .json()
                .get("strategies"))
        .hasSize(5);
    assertThat(Scenarios.load(counting).strategies()).hasSize(3);
  }
}
