package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two robots cross. The one that is to go first stalls for 10 before it gets there. */
class ReorderTest {
  private static final String IN_ORDER = "mission.rule=!south U west";

  @TempDir Path directory;

  @BeforeEach
  void writeCrossing() throws IOException {
    Files.writeString(
        solution(),
        """
        Agent 0: (2,0)->(2,1)->(2,2)->(2,3)->(2,4)->
        Agent 1: (0,2)->(0,2)->(1,2)->(2,2)->(3,2)->(4,2)->
        """);
    Files.writeString(
        scenario(),
        """
        world:
          grid: |
            .....
            .....
            .w...
            ..s..
            .....
          legend: {w: [west], s: [south]}
        robots: [{name: late, start: "0,2"}, {name: prompt, start: "2,0"}]
        collisions: avoid
        mission: {rule: "G ![west, 2]"}
        planner: {name: file, path: crossing.txt}
        timing: {stalls: {at: [{robot: late, time: 0.5, duration: 10}]}}
        """);
  }

  @Test
  void thePromptRobotGoesFirstAndItsMessagesAreCounted() {
    Results results = run();
    assertThat(results.strategy("synchronized").waitingTime().mean()).isEqualTo(10 / 2.0);
    StrategyResults reordered = results.strategy("reordered");
    assertThat(reordered.waitingTime().mean()).isZero();
    assertThat(reordered.guarantee()).isNotEmpty();
    // Eight moves are reported, the late robot is asked and answers, and it hears of the crossing.
    assertThat(reordered.messages().mean()).isEqualTo(8 + 2 + 1);
  }

  @Test
  void goingFirstTakesThreeLatencies() {
    assertThat(run("network.latency=0.5").strategy("reordered").waitingTime().mean())
        .isEqualTo(3 * 0.5 / 2);
  }

  @Test
  void aBodyGoesFirstToo() {
    Results results = run("robots.0.radius=0.2", "robots.1.radius=0.2");
    assertThat(results.strategy("synchronized").waitingTime().mean()).isGreaterThan(4);
    assertThat(results.strategy("reordered").waitingTime().mean()).isZero();
  }

  @Test
  void anOrderThatTheCrossingImpliedIsKept() {
    // The late robot reaches west at 11, and the other would have reached south at 4.
    assertThat(run(IN_ORDER).strategy("reordered").waitingTime().mean())
        .isGreaterThanOrEqualTo(7 / 2.0);
  }

  @Test
  void itsLogIsAcceptedAndShowsTheSwap() throws IOException {
    Path log = directory.resolve("log.csv");
    Files.writeString(
        log, Muster.run("replay", scenario(), "--strategy", "reordered", "--csv").expect(0).out());
    Muster.run("monitor", scenario(), solution(), log).expect(0);
    Muster.run("monitor", scenario(), solution(), log, "--set", IN_ORDER).expect(1);
  }

  @Test
  void itSaysWhenNothingCanBeSwapped() {
    assertThat(
            Muster.run(
                    "replay", scenario(), "--strategy", "reordered", "--set", "collisions=ignore")
                .err())
        .contains("swaps nothing: collisions are ignored");
  }

  @Test
  void exportAndVerifySayThatTheyKeepTheOrderFixed() {
    String listed = "strategies=[reordered]";
    assertThat(
            Muster.run("export", scenario(), solution(), "--as", "robots", "--set", listed).err())
        .contains("cannot be exported");
    assertThat(Muster.run("verify", scenario(), solution(), "--set", listed).err())
        .contains("not about reordered");
  }

  private Path scenario() {
    return directory.resolve("crossing.yaml");
  }

  private Path solution() {
    return directory.resolve("crossing.txt");
  }

  private Results run(String... changes) {
    Path out = directory.resolve("out");
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "run",
                scenario(),
                "--strategy",
                "synchronized,reordered",
                "--runs",
                1,
                "--out",
                out));
    Stream.of(changes).forEach(change -> arguments.addAll(List.of("--set", change)));
    Muster.run(arguments.toArray()).expect(0);
    Results results = Reports.readJson(out.resolve("results.json"));
    assertThat(results.strategies()).allMatch(strategy -> strategy.ok() == 1);
    return results;
  }
}
