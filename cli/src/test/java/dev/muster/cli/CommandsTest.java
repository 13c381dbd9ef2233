package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final Path RACE = Muster.scenario("race.yaml");
  private static final String CORRIDOR =
      """
      world: {grid: "..a#b", legend: {a: [near], b: [far]}}
      robots: [{name: r, start: "0,0"}]
      mission: {reach: "F near"}
      planner: {name: counting, horizon: 6}
      """;

  @TempDir Path directory;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  @Test
  void runWritesItsFilesAndPrintsResultsAlone() throws IOException {
    Muster run =
        Muster.run("run", RACE, "--out", directory, "--json", "--runs", 20_000, "--seed", 7);

    JsonNode results = run.json();
    assertThat(run.out()).isEqualTo(Files.readString(directory.resolve("results.json")));
    assertThat(results.get("seed").asInt()).isEqualTo(7);
    assertThat(results.at("/strategies/0/requirements/0/violated").asDouble() / 20_000)
        .isCloseTo(0.290909, within(0.013));
    assertThat(results.at("/strategies/1/ok").asInt()).isEqualTo(20_000);
    assertThat(Files.readAllLines(directory.resolve("runs.csv"))).hasSize(40_001);
    Muster.run("check", RACE, directory.resolve("plans/naive.plan.json")).expect(0);
  }

  @Test
  void replayReproducesEachRunOfACampaign() throws IOException {
    Muster.run("run", RACE, "--out", directory, "--runs", 12, "--strategy", "naive", "--threads", 3)
        .expect(0);

    try (Reader csv = Files.newBufferedReader(directory.resolve("runs.csv"))) {
      List<CSVRecord> rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(csv).getRecords();
      for (CSVRecord row : rows) {
        String replay =
            Muster.run("replay", RACE, "--strategy", "naive", "--run", row.get("run"))
                .expect(0)
                .out();
        assertThat(replay).contains("with " + row.get("steps") + " commits");
        assertThat(replay.contains("inspect-first  violated"))
            .isEqualTo(row.toList().contains("violated"));
      }
      assertThat(rows)
          .anyMatch(row -> row.toList().contains("violated"))
          .anyMatch(row -> row.toList().contains("satisfied"));
    }
  }

  @Test
  void planWritesAPlanThatPassesTheCheckAndReplacesOnlyItsOwn() throws IOException {
    Path scenario = write("corridor.yaml", CORRIDOR);
    Path plan = directory.resolve("new folder/plan.json");
    Path notes = write("notes.json", "mine");

    Muster.run("plan", scenario, "--out", plan).expect(0);
    Muster.run("plan", scenario, "--out", plan, "--strategy", "naive").expect(0);
    Muster.run("plan", scenario, "--out", notes).expectRefusal("Muster did not write it");

    Muster.run("check", scenario, plan).expect(0);
    assertThat(
            Muster.run("check", scenario, plan, "--set", "mission.reach=G !near").expect(1).out())
        .contains("reach");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void aMissionWithoutAPlanExitsWith3AndNamesTheHorizon() throws IOException {
    Path scenario = write("corridor.yaml", CORRIDOR.replace("F near", "F far"));

    assertThat(Muster.run("plan", scenario).expect(3).err()).contains("horizon 6");
    assertThat(Muster.run("run", scenario, "--out", directory.resolve("out")).expect(3).out())
        .isEmpty();
  }

  @Test
  void aFilePlanThatFailsItsMissionIsSimulatedAllTheSame() throws IOException {
    String reversed = "mission.inspect-first=G !crossing";

    Muster.run("plan", RACE, "--set", reversed).expect(1);

    assertThat(
            Muster.run("run", RACE, "--set", reversed, "--out", directory, "--json")
                .json()
                .at("/strategies/1/ok")
                .asInt(-1))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set|planer.tau=1|planer",
        "--set|mission.reach=F naer|Did you mean \"near\"?",
        "--set|robots.r.start=3,0|3,0",
        "--set|timing.deviation=[1.2, 0.8]|deviation",
        "--strategy|naiv|Did you mean \"naive\"?",
        "--runs|0|--runs",
        "--runs|many|--runs",
        "--threads|-1|--threads",
        "--shard|0/4|from 1 to N",
        "--plugins|nowhere|nowhere",
        "--rums|3|--runs"
      })
  void badInputGetsOneMessage(String flag, String value, String phrase) throws IOException {
    Muster.run(
            "run", write("corridor.yaml", CORRIDOR), "--out", directory.resolve("out"), flag, value)
        .expectRefusal(phrase);
  }

  @Test
  void aPlanThatJumpsIsBadInput() throws IOException {
    Path plan =
        write(
            "jump.json",
            Files.readString(Muster.scenario("race.plan.json")).replace("\"gate\"", "\"bridge\""));

    Muster.run("run", RACE, "--set", "planner.path=" + plan, "--out", directory)
        .expectRefusal("jump.json:6:");
  }

  @Test
  void plannersListsOptionsWithTypeDefaultAndHelp() {
    assertThat(Muster.run("planners").expect(0).out())
        .contains(
            "counting: ",
            "file: ",
            "path (a file, required)",
            "timeLimit (a positive number, default 60)",
            "naive (free)");
  }

  @Test
  void withoutACommandItShowsTheUsage() {
    assertThat(Muster.run().expect(2).err()).contains("Usage: muster", "replay");
    assertThat(Muster.run("completion").expect(0).out()).contains("complete -F", "--strategy");
  }
}
