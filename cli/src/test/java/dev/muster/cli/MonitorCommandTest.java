package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Plans;
import dev.muster.Scenarios;
import dev.muster.error.BadInputException;
import dev.muster.experiments.Runner;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.sim.run.RobotLog;
import dev.muster.sim.unstable.log.CommitLogReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorCommandTest {
  private static final Path RACE = Muster.scenario("race.yaml");
  private static final Path PLAN = Muster.scenario("race.plan.json");
  private static final String LOG =
      "time,robot,step\n9.9,carrier,1\n10.5,inspector,1\n11.1,carrier,2\n";
  private static final String PATROL =
      """
      world: {grid: "a..b", legend: {a: [west], b: [east]}}
      robots: [{name: "=r", starts: ["0,0", "1,0", "3,0"]}]
      mission: {gather: "G F [west, 2]", spread: "G F [east, 2]", apart: "G (west -> ![east, 2])", soon: "F [east, 3]"}
      planner: {name: counting, horizon: 9}
      timing: {deviation: [0.3, 2.5]}
      failures: {probability: 0.15}
      """;

  @TempDir Path directory;

  private Muster monitor(byte[] log) throws IOException {
    return Muster.run("monitor", RACE, PLAN, Files.write(directory.resolve("log.txt"), log));
  }

  private Muster monitor(String log) throws IOException {
    return monitor(log.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> verdicts(Muster command) {
    return command
        .out()
        .lines()
        .filter(line -> line.matches("! .*|\\* .*|\\S+ +(holding|satisfied|missed|violated)"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"state", "event", "tick"})
  void aReplayedTraceGetsTheVerdictsOfItsRun(String observation) throws IOException {
    Path plan = directory.resolve("plan.json");
    Muster.run("plan", Files.writeString(directory.resolve("a.yaml"), PATROL), "--out", plan)
        .expect(0);
    Path scenario =
        Files.writeString(
            directory.resolve("b.yaml"),
            PATROL.replace("{name: counting, horizon: 9}", "{name: file, path: plan.json}")
                + "observe: "
                + observation);
    Set<Integer> exitCodes = new HashSet<>();

    for (int run = 1; run <= 12; run++) {
      String strategy = run % 2 == 0 ? "naive" : "lockstep";
      Muster replay =
          Muster.run("replay", scenario, "--strategy", strategy, "--run", run).expect(0);
      String log =
          Muster.run("replay", scenario, "--strategy", strategy, "--run", run, "--csv")
              .expect(0)
              .out();
      Muster monitored = Muster.runWith(Runner.local(), log, "monitor", scenario, plan, "-");
      Muster played =
          Muster.run(
              "replay", scenario, "--log", Files.writeString(directory.resolve("log.csv"), log));

      assertThat(verdicts(monitored))
          .as(monitored.err())
          .isEqualTo(verdicts(replay))
          .isEqualTo(verdicts(played))
          .hasSizeGreaterThanOrEqualTo(4);
      assertThat(log).doesNotContain(",=r");
      exitCodes.add(monitored.exitCode());
    }
    assertThat(exitCodes).contains(1).isSubsetOf(0, 1);
  }

  @Test
  void reportsTheFaultAndTheFactorsSeen() throws IOException {
    assertThat(monitor(LOG).expect(1).out())
        .contains(
            "At time 9.9",
            "inspect-first  violated",
            "inspector  deviation: [1, 1.05]",
            "carrier  deviation: [0.9, 1.2]");
  }

  @Test
  void waitingIsNotTakenForTravel() throws IOException {
    String out = monitor("13,inspector,1\n13,carrier,1\n14.1,inspector,2\n").expect(0).out();

    assertThat(out)
        .contains(
            "inspector  deviation: [1, 1.1]",
            "carrier  deviation: [1, 1.182]  # 1 step, with any waiting");
  }

  @Test
  void everyFormOfOneLogReadsAlike() throws IOException {
    String expected = monitor(LOG).out();
    List<String> forms =
        List.of(
            "\uFEFF" + LOG.replace("\n", " \r\n\r\n"),
            LOG.replace(',', ';').replace('.', ','),
            LOG.replace(',', '\t'),
            "Step, note, Robot, Time\n1,,inspector,10.5\n1,\"a, b\",carrier,9.9\n2,,carrier,11.1",
            "1700000000,carrier,0\n1700000009.9,carrier,1\n1700000010.5,inspector,1\n1700000011.1,carrier,2",
            """
            {"time": 9.9, "robot": "carrier", "step": 1}
            {"time": 10.5, "robot": "inspector", "step": 1, "battery": 0.5}
            {"time": 11.1, "robot": "carrier", "step": 2}
            """);

    for (String form : forms) {
      assertThat(monitor(form).out()).as(form).isEqualTo(expected);
    }
    assertThat(monitor(LOG.getBytes(StandardCharsets.UTF_16)).out()).isEqualTo(expected);
  }

  @Test
  void mistakesAreNamedWithTheirLines() throws IOException {
    monitor(LOG + "12,carier,3\n12,5,carrier,3\nnoon,carrier,3\n")
        .expectRefusal(
            "log.txt:5:4",
            "Did you mean \"carrier\"?",
            "log.txt:6:1",
            "decimal comma",
            "log.txt:7:1");
    monitor(LOG + "12,carrier,4\n").expectRefusal("from step 2 to step 4");
    monitor("").expectRefusal("no rows");
    Muster.runWith(Runner.local(), LOG + "1,inspector,2\n", "monitor", RACE, PLAN)
        .expectRefusal("standard input:5:1", "earlier");
  }

  @Test
  void aSpreadsheetsErrorInTheFirstCellIsNoComment() {
    Muster.runWith(
            Runner.local(),
            "time,robot,step\n# A comment\n#N/A,inspector,1\n",
            "monitor",
            RACE,
            PLAN)
        .expectRefusal("standard input:3:1", "is no time");
  }

  @Test
  void damagedLogsGiveOnlyOurOwnErrors() throws IOException {
    Random random = new Random(1);
    Scenario scenario = Scenarios.load(RACE);
    Plan plan = Plans.read(PLAN, scenario);
    Path file = directory.resolve("fuzz.csv");
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      StringBuilder text =
          new StringBuilder(
              trial % 3 == 0 ? "{\"time\": 1, \"robot\": \"carrier\", \"step\": 1}\n" : LOG);
      for (int edit = 0; edit <= trial % 4; edit++) {
        text.setCharAt(
            random.nextInt(text.length()), ",;\"{}[\n\t\0e-.09 #é".charAt(random.nextInt(17)));
      }
      RobotLog log = RobotLog.of(Files.writeString(file, text));
      try {
        CommitLogReader.read(log, scenario, plan, notice -> {});
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageContaining("fuzz.csv");
        refused++;
      }
    }
    assertThat(refused).isBetween(750, 1499);
  }
}
