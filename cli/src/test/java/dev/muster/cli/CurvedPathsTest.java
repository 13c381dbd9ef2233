package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Protection of bodies whose steps have a path. */
class CurvedPathsTest {
  private static final String SCENARIO =
      """
      world:
        vertices: {a: {at: [0, 0]}, b: {at: [4, 0]}, c: {at: [0, -4]}, d: {at: [0, 4]}}
        edges: [[a, b], [c, d]]
      robots: [{name: p, start: a, radius: 0.3}, {name: q, start: c, radius: 0.3}]
      collisions: avoid
      mission: "G true"
      planner: {name: file, path: plan.json}
      timing: {deviation: [0.2, 5]}
      simulation: {runs: 50}
      """;

  @TempDir Path folder;

  @Test
  void aCurveThroughAStandingRobotCannotBeDriven() throws IOException {
    Path scenario =
        write(
            1,
            1,
            """
            {"at": "a", "duration": 1}, {"at": "a", "duration": 1}""",
            """
            {"at": "c", "duration": 1, "path": [[0.5, 0.5, 0]]}, {"at": "d", "duration": 1}""");

    assertThat(Muster.run("run", scenario, "--out", folder.resolve("out")).err())
        .contains("p (at a) and q (c to d) cannot get past each other");
    assertThat(Muster.run("verify", scenario, folder.resolve("plan.json")).out())
        .contains("FAILS", "p and q overlap");
  }

  @Test
  void aPathThatEndsTheLapBesideItsVertexMakesNoJump() throws IOException {
    assertOnlyFreeRobotsCollide(
        write(
            0,
            4,
            """
            {"at": "a", "duration": 1}, {"at": "b", "duration": 1}, {"at": "b", "duration": 1},
            {"at": "b", "duration": 1, "path": [[1, 2, 0]]}""",
            """
            {"at": "c", "duration": 1, "path": [[0.5, -2, 0]]}, {"at": "d", "duration": 1},
            {"at": "d", "duration": 1}, {"at": "d", "duration": 1}"""));
  }

  @Test
  void parkedRobotsThatPathsStillMoveKeepTheirOrder() throws IOException {
    assertOnlyFreeRobotsCollide(
        write(
            0,
            2,
            """
            {"at": "a", "duration": 1, "path": [[0.5, 0, -2]]}, {"at": "a", "duration": 1}""",
            """
            {"at": "c", "duration": 1}, {"at": "c", "duration": 1, "path": [[0.5, 0, -2]]}"""));
  }

  private void assertOnlyFreeRobotsCollide(Path scenario) throws IOException {
    String results = Muster.run("run", scenario, "--json", "--out", folder.resolve("out")).out();
    JsonNode strategies = new ObjectMapper().readTree(results).get("strategies");

    assertThat(strategies)
        .extracting(each -> each.get("name").asText() + " " + (each.get("collided").asInt() > 0))
        .containsExactly("naive true", "lockstep false", "synchronized false");
  }

  private Path write(int prefix, int period, String stepsOfP, String stepsOfQ) throws IOException {
    Files.writeString(
        folder.resolve("plan.json"),
        """
        {"prefix": %s, "period": %s, "robots": [
          {"name": "p", "steps": [%s]}, {"name": "q", "steps": [%s]}]}
        """
            .formatted(prefix, period, stepsOfP, stepsOfQ));
    return Files.writeString(folder.resolve("scenario.yaml"), SCENARIO);
  }
}
