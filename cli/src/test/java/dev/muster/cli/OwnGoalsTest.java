package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.muster.Scenarios;
import dev.muster.reports.unstable.scene.Area;
import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.NamedColour;
import dev.muster.reports.unstable.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Speeds, goals and dwell times, as the commands see them. */
class OwnGoalsTest {
  private static final String SITE =
      """
      world: {grid: [".d.", "..."], legend: {d: dock}, dwell: {dock: 2}}
      robots:
        - {name: fast, start: "0,0", goal: "2,0", speed: 2}
        - {name: slow, start: "0,1", goal: "1,1"}
      collisions: avoid
      planner: {name: file, path: site.plan.json}
      simulation: {runs: 2}
      """;

  private static final String PLAN =
      """
      {"prefix": 3, "period": 1, "facts": {"lowerBound": 3.5, "makespan": 99}, "robots": [
        {"name": "fast", "steps": [{"at": "0,0", "duration": 0.5}, {"at": "1,0", "duration": 2},
          {"at": "1,0", "duration": 0.5}, {"at": "2,0", "duration": 1}]},
        {"name": "slow", "steps": [{"at": "0,1", "duration": 1}, {"at": "1,1", "duration": 1},
          {"at": "1,1", "duration": 1}, {"at": "1,1", "duration": 1}]}]}
      """;

  private final Path folder;
  private final Path site;

  OwnGoalsTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    site = Files.writeString(folder.resolve("site.yaml"), SITE);
    Files.writeString(folder.resolve("site.plan.json"), PLAN);
  }

  @Test
  void aPlanCarriesItsCostsAndSaysHowGoodTheyAre() throws IOException {
    Muster planned = Muster.run("plan", site);

    assertThat(planned.json().get("facts").toString())
        .isEqualTo("{\"makespan\":3,\"sumOfCosts\":4,\"lowerBound\":3.5}");
    assertThat(planned.err())
        .contains("Sum of costs 4 (at most 15% above the least possible), makespan 3.");
  }

  @Test
  void aFileThatCutsADwellShortIsRefusedAtItsStep() {
    Muster.run("plan", site, "--set", "world.dwell.dock=2.5")
        .expectRefusal("site.plan.json:3:", "fast enters \"dock\" at step 1", "dwell time is 2.5");
  }

  @Test
  void anotherRobotsGoalDoesNotCount() {
    assertThat(
            Muster.run(
                    "plan", site, "--set", "robots.slow.goal=[2,0]", "--set", "mission=F [goal, 2]")
                .expect(1)
                .err())
        .contains("does not hold");
  }

  @Test
  void aSweepPlansAgainForAnotherSpeedOrDwell() {
    Muster swept =
        Muster.run(
            "sweep",
            site,
            "--vary",
            "robots.fast.speed=2,4",
            "--vary",
            "world.dwell.dock=1,2",
            "--strategy",
            "naive",
            "--out",
            folder.resolve("out"));

    assertThat(swept.expect(0).err().lines())
        .filteredOn(line -> line.contains("Planned in"))
        .hasSize(4);
  }

  @Test
  void aProgramIsToldOfOneWorldAndEachRobotsKeys() throws IOException {
    Muster.run(
            "plan",
            site,
            "--allow-command",
            "--set",
            "planner={name: command, command: [sh, -c, 'cat > in.json; cat site.plan.json']}")
        .expect(0);
    JsonNode told = new ObjectMapper().readTree(folder.resolve("in.json").toFile());

    assertThat(told.get("worlds")).hasSize(1);
    assertThat(told.at("/worlds/0/dwell/dock").asDouble()).isEqualTo(2);
    assertThat(told.at("/robots/0/speed").asDouble()).isEqualTo(2);
    assertThat(told.get("robots").findValuesAsText("goal")).containsExactly("2,0", "1,1");
  }

  @Test
  void goalsAreMarksInTheRobotsColoursAndNoRegion() {
    Scene scene = Scene.of(Scenarios.load(site));

    assertThat(scene.legend()).extracting(NamedColour::name).containsExactly("dock");
    assertThat(scene.goals())
        .extracting(Area::colour, mark -> Math.round(Box.around(mark.corners()).centre().x()))
        .containsExactlyInAnyOrder(
            tuple(scene.team().robots().get(0).colour(), 2L),
            tuple(scene.team().robots().get(1).colour(), 1L));
  }

  @Test
  void rendezvousRefusesDwellTimesByName() throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("network.yaml"),
            """
            world: {vertices: {a: {labels: dock}, b: , c: }, edges: [[a, b], [b, c]], dwell: {dock: 3}}
            planner: rendezvous
            """);

    Muster.run("plan", network).expectRefusal("world.dwell", "cannot keep to dwell times");
  }
}
