package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Plans;
import dev.muster.experiments.Runner;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Logs of robots with radii, as users write and read them. */
class BodyLogCommandsTest {
  private static final String BARE = "time,robot,step\n1,=quick,1\n4,slow,1\n";

  @TempDir Path directory;

  /** The slow robot goes from x = 1 to 2, and the quick one from 0 to 1. */
  private Path tailgate(String... edits) throws IOException {
    Plan plan =
        new Plan(
            1,
            1,
            List.of(
                new Route("slow", List.of(Step.at("1,0", 1), Step.at("2,0", 1))),
                new Route("=quick", List.of(Step.at("0,0", 1), Step.at("1,0", 1)))),
            Map.of());
    Files.writeString(directory.resolve("plan.json"), Plans.toJson(plan));
    String text =
        """
        world: {grid: "..g\\n", legend: {g: [goal]}}
        robots:
          - {name: slow, start: "1,0", radius: 0.2, deviation: [1, 5]}
          - {name: "=quick", start: "0,0", radius: 0.2}
        collisions: avoid
        mission: {arrive: "F goal"}
        planner: {name: file, path: plan.json}
        """;
    for (int i = 0; i < edits.length; i += 2) {
      text = text.replace(edits[i], edits[i + 1]);
    }
    return Files.writeString(directory.resolve("scenario.yaml"), text);
  }

  private Muster monitor(String log, String... edits) throws IOException {
    return Muster.runWith(
        Runner.local(), log, "monitor", tailgate(edits), directory.resolve("plan.json"));
  }

  private Muster positions(String log, String... edits) throws IOException {
    return Muster.runWith(Runner.local(), log, "monitor", tailgate(edits), "--positions", "-");
  }

  @Test
  void bareCommitsAreNotJudgedForCollisions() throws IOException {
    Muster run = monitor(BARE).expect(0);
    assertThat(run.err()).contains("Collisions are not checked", "--positions");
    assertThat(run.out())
        .contains("collisions were not checked")
        .doesNotContain("It is ok", "closest");
  }

  @Test
  void progressRowsDecide() throws IOException {
    // The centres are 1 - 0.75 t apart, which is 0.4 at t = 0.8.
    assertThat(monitor("1,=quick,1\n2,slow,0.5\n4,slow,1\n").expect(1).out())
        .contains("At time 0.8 ", "overlap", "closest approach: -0.15");
    assertThat(monitor("0.5,slow,0.5\n1,=quick,1\n3.5,slow,0.5\n4,slow,1\n").expect(0).out())
        .contains("closest approach: 0.1", "It is ok.");
  }

  @Test
  void progressRowsMustFollowOn() throws IOException {
    monitor("1,slow,1.5\n").expectRefusal("standard input:1", "its last commit is of step 0");
    monitor("1,slow,0.5\n2,slow,0.4\n").expectRefusal("goes back");
    monitor("2,slow,0.5\n1,=quick,1\n").expectRefusal("earlier than the one before");
    monitor("time,robot,step,arrived\n2,slow,0.5,\n3,slow,1,1.5\n")
        .expectRefusal("still on its way");
    monitor("1,slow,0.5\n", ", radius: 0.2", "").expectRefusal("\"0.5\" is no step");
  }

  @Test
  void posesAreJoinedByStraightLines() throws IOException {
    // They swap places, closing in at 2 from 1 apart.
    Muster swap = positions("0,slow,1,0\n0,=quick,0,0\n1,slow,0,0\n1,=quick,1,0\n").expect(1);
    assertThat(swap.out()).contains("At time 0.3, robots collide");
    assertThat(swap.err()).contains("straight at one speed");
    // One cell has room for both.
    positions("0,slow,1.3,0\n0,=quick,0,0\n1,=quick,0.7,0\n").expect(0);
    assertThat(positions("1,=quick,\"1,0\"\n2,slow,\"2,0\"\n").expect(0).out())
        .contains("collisions were not checked");
  }

  @Test
  void replayPrintsPositionsThatMonitorReads() throws IOException {
    String[] edits = {
      ", deviation: [1, 5]",
      "",
      "collisions:",
      "failures: {at: [{robot: slow, time: 0.6}]}\ncollisions:",
      "F goal",
      "G ![goal, 2]"
    };
    String poses = Muster.run("replay", tailgate(edits), "--positions", 0.25).expect(0).out();
    assertThat(poses)
        .startsWith("time,robot,x,y\n0,slow,1,0\n0,'=quick,0,0\n0.25,slow,1.25,0\n")
        .contains("0.6,slow,failed,\n0.75,'=quick,0.75,0\n1,'=quick,1,0\n");
    assertThat(positions(poses, edits).expect(0).out()).contains("closest approach: 0.5");
    assertThat(
            Muster.run("replay", tailgate(", radius: 0.2", ""), "--positions", 1).expect(0).out())
        .contains("\n0,slow,1,0\n");
  }

  @Test
  void positionsThatCannotBePrintedAreRefused() throws IOException {
    for (String interval : List.of("0", "-1", "NaN", "Infinity")) {
      Muster.run("replay", tailgate(), "--positions=" + interval).expectRefusal("such as 0.1");
    }
    Muster.run("replay", tailgate(), "--positions", 1, "--csv").expectRefusal("Give one of them");
    Muster.run("replay", FleetLogsTest.HANDOVER, "--positions", 1).expectRefusal("has none");
  }
}
