package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What catl's plans make of robots that are late or lost. */
class SetbacksTest {
  private static final String SITE =
      """
      world:
        vertices: {dock: {labels: [dock]}, east: {labels: [east]}, west: {labels: [west]}, pit: {labels: [pit]}}
        edges: [[dock, east, 4], [dock, west, 4], [west, pit, 1]]
      robots: [{name: r, start: dock}, {name: s, start: dock}]
      planner: catl
      simulation: {runs: 20}
      """;

  @TempDir Path folder;

  private Path scenario(String rest) throws IOException {
    return Files.writeString(folder.resolve("site.yaml"), SITE + rest);
  }

  private JsonNode run(Path file, String strategy) throws IOException {
    return Muster.run("run", file, "--strategy", strategy, "--out", folder.resolve("out"), "--json")
        .json()
        .at("/strategies/0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"T(5, east, {(r, 1)})", "T(5, east, {(r, 1), (s, 1)})", "[east, 2]"})
  void lateRobotsDoTheirWholeTask(String task) throws IOException {
    // They have to hurry on to the west, but both deadlines leave room for the slowest.
    Path file =
        scenario(
            """
            mission:
              first: "[!west, N] U[0,20] %s"
              then: "F[0,40] [west, N]"
            timing: {deviation: [0.7, 1.4], stalls: {at: [{robot: s, time: 1, duration: 3}]}}
            """
                .formatted(task));
    assertThat(run(file, "naive").get("ok").asInt()).isEqualTo(20);
  }

  @Test
  void aReplanGivesUpTheFewestRequirementsAndNamesThem() throws IOException {
    // There is time for one side only. The west is worth two requirements, the east one of 3 parts.
    Path file =
        scenario(
            """
            mission:
              east: "F[0,8] [east, 1] & F[0,9] [east, 1] & F[0,10] [east, 1]"
              west: "F[0,8] [west, 1]"
              pit: "F[0,8] [pit, 1]"
              home: "F[20,22] [dock, N]"
            failures: {at: [{robot: s, time: 0}]}
            strategies: {replanning: {execution: timetable, planner: {replan: true, replanDelay: 0}}}
            """);
    JsonNode results = run(file, "replanning");
    assertThat(results.at("/replans/found").asInt()).isEqualTo(20);
    assertThat(results.at("/replans/gaveUp").toString()).isEqualTo("{\"east\":20,\"home\":20}");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("gave up a requirement");
    assertThat(Files.readString(folder.resolve("out/runs.csv"))).contains("gaveUp:home");
    assertThat(Muster.run("replay", file, "--strategy", "replanning").out())
        .contains("gives up east and home", "west is satisfied", "pit is satisfied", "r  20  dock");
  }
}
