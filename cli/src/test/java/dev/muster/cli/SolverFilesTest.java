package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.muster.Scenarios;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.PublishedData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A solver's plan goes in, and the robots' programs come out. */
class SolverFilesTest {
  private static final String MAP = "type octile\nheight 2\nwidth 3\nmap\n..@\n...\n";

  /** Four robots turn as a ring, and then two move on as a convoy. */
  private static final String RING =
      "0:(0,0),(1,0),(1,1),(0,1),\n1:(1,0),(1,1),(0,1),(0,0),\n2:(1,1),(2,1),(0,1),(0,0),\n";

  private static final String AGENTS =
      "agents:\n  - {name: cart, start: %s, goal: %s}\n  - {name: tug, start: %s, goal: %s}\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path site(String more) throws IOException {
    write("site.map", MAP);
    write("ring.txt", RING);
    return write(
        "site.yaml", "world: {map: site.map}\nplanner: {name: file, path: ring.txt}\n" + more);
  }

  private static List<String> goals(Scenario scenario) {
    return scenario.robots().stream()
        .map(robot -> robot.graph().vertices().get(robot.graph().goal().orElseThrow()).name())
        .toList();
  }

  @Test
  void aMapAndASolutionMakeAScenario() throws IOException {
    Scenario scenario = Scenarios.load(site(""));
    assertThat(scenario.robots())
        .extracting(Robot::name)
        .containsExactly("agent0", "agent1", "agent2", "agent3");
    assertThat(goals(scenario)).containsExactly("1,1", "2,1", "0,1", "0,0");
    assertThat(scenario.mission()).extracting(Requirement::text).containsExactly("[F G goal, N]");
    assertThat(scenario.avoidsCollisions()).isTrue();
    assertThat(Scenarios.load(site("collisions: ignore")).avoidsCollisions()).isFalse();
    assertThat(Scenarios.load(site("mission: \"[F goal, 2]\"")).mission()).hasSize(1);
    Muster.run("check", write("bare.yaml", "world: {map: site.map}"), folder.resolve("ring.txt"))
        .expect(0);
  }

  @Test
  void aSolutionThatStopsShortOfItsOwnGoalsFailsTheMission() throws IOException {
    Path site = site("");
    Path solution = write("ring.txt", "goals=(1,0),(2,1),(0,1),(0,0),\n" + RING);
    Muster.run("check", site, solution).expect(1);
  }

  @Test
  void aLifelongRecordingSaysWhatItsGoalsAre() throws IOException {
    Path site = site("");
    write("ring.txt", "{\"start\": [[1, 0, \"E\"]], \"actualPaths\": [\"F,F,C\"]}");
    assertThat(goals(Scenarios.load(site))).containsExactly("2,1");
    assertThat(Muster.run("check", site).expect(0).err()).contains("where the recording leaves it");
  }

  @Test
  void aScenFileForAnotherMapGetsANotice() throws IOException {
    Path site = site("robots: [{name: r, scen: a.scen}]");
    write("ring.txt", "0:(0,0),\n1:(1,0),\n");
    write("a.scen", "version 1\n0\tmaps/site.map\t3\t2\t0\t0\t1\t0\t1\n");
    assertThat(Muster.run("check", site).expect(0).err()).isEmpty();
    write("a.scen", "version 1\n0\tyard.map\t3\t2\t0\t0\t1\t0\t1\n");
    assertThat(Muster.run("check", site).expect(0).err())
        .contains("a.scen", "yard.map", "site.map");
  }

  @Test
  void anInstanceGivesTheWorldAndTheRobots() throws IOException {
    Path grid =
        write(
            "grid.yaml",
            "map: {dimensions: [3, 2], obstacles: [[2, 0]]}\n"
                + AGENTS.formatted("[0, 0]", "[1, 0]", "[1, 1]", "[2, 1]"));
    Scenario scenario = Scenarios.load(grid);
    assertThat(scenario.robots()).extracting(Robot::name).containsExactly("cart", "tug");
    assertThat(goals(scenario)).containsExactly("1,0", "2,1");
    assertThat(scenario.robots().get(0).world().contains("2,0")).isFalse();
    assertThat(scenario.avoidsCollisions()).isTrue();
    String bodies =
        "world: {map: grid.yaml}\nplanner: counting\nrobots: [{name: r, scen: grid.yaml, count: 2, goals: true, radius: 0.2}]";
    assertThat(goals(Scenarios.load(write("bodies.yaml", bodies)))).containsExactly("1,0", "2,1");

    Path roadmap =
        write(
            "roads.yaml",
            "roadmap: {undirected: False, allow_wait_actions: True, edges: [[A, B], [B, C]]}\n"
                + AGENTS.formatted("A", "B", "B", "C"));
    String schedule =
        "schedule:\n  agent0: [{v: A, t: 0}, {v: B, t: 1}]\n  agent1: [{v: B, t: 0}, {v: %s, t: 1}]\n";
    String paths =
        Muster.run("export", roadmap, write("s.yaml", schedule.formatted("C")), "--as", "paths")
            .expect(0)
            .out();
    assertThat(paths).isEqualTo("Agent 0: (A)->(B)->\nAgent 1: (B)->(C)->\n");
    Muster.run("check", roadmap, write("p.txt", paths)).expect(0);
    Muster.run("check", roadmap, write("s.yaml", schedule.formatted("A")))
        .expectRefusal("s.yaml:3:", "tug jumps from B to A");
  }

  @ParameterizedTest
  @CsvSource({
    "lacam3-100, random-32-32-10, 2404",
    "lacam3-400, random-32-32-10, 16391",
    "warehouse-1000, warehouse-10-20-10-2-1, 133391"
  })
  void publishedSolutionsHaveTheirSolversCosts(String name, String map, int cost)
      throws IOException {
    Path data = PublishedData.directory();
    String site =
        "world: {map: '%s'}\nplanner: {name: file, path: '%s'}"
            .formatted(
                data.resolve("movingai/" + map + ".map"),
                data.resolve("solutions/" + name + ".txt"));
    assertThat(Muster.run("plan", write("site.yaml", site)).json().at("/facts/sumOfCosts").asInt())
        .isEqualTo(cost);
  }

  @Test
  void pathsNameTheirAxesWhereOnlyTheSolutionTold() throws IOException {
    Path site = write("square.yaml", "world: {grid: \"..\\n..\"}");
    Path solution = write("east.txt", "0:(0,0),\n1:(1,0),\n");
    String paths = Muster.run("export", site, solution, "--as", "paths").expect(0).out();
    assertThat(paths).isEqualTo("# row,column\nAgent 0: (0,0)->(0,1)->\n");
    Muster.run("check", site, write("paths.txt", paths)).expect(0);
  }

  @Test
  void pathsReplaceNoOtherFile() throws IOException {
    Path site = site("");
    Path ring = folder.resolve("ring.txt");
    Muster.run("export", site, ring, "--as", "paths", "--out", ring).expectRefusal("exists");
    assertThat(ring).hasContent(RING);
  }

  /** What the monitor says of the example controller's log. */
  private Muster driven(Path scenario, Path plan, UnaryOperator<String> change, String... flags)
      throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, "python3"))),
        "python3 is not installed");
    Path programs =
        write(
            "robots.json",
            change.apply(Muster.run("export", scenario, plan, "--as", "robots").expect(0).out()));
    String controller = Muster.ROOT.resolve("examples/controller.py").toString();
    ProcessBuilder python =
        new ProcessBuilder("python3", controller, programs.toString(), "--seconds", "0.004");
    python.command().addAll(List.of(flags));
    String log = Muster.finish(python).expect(0).out();
    return Muster.run("monitor", scenario, plan, write("log.csv", log), "--time-scale", "1");
  }

  @Test
  void theControllerTurnsARingAndCollidesWithoutItsWaits() throws IOException {
    Path site = site("");
    Path ring = folder.resolve("ring.txt");
    driven(site, ring, text -> text).expect(0);
    driven(site, ring, text -> text.replaceAll("\"(await|lead|follow)\"", "\"no-$1\"")).expect(1);
  }

  @Test
  void aStandInTurnsTheRingForALostRobot() throws IOException {
    Path site = site("mission: \"[F G goal, 3]\"");
    driven(site, folder.resolve("ring.txt"), text -> text, "--lose", "agent0", "0").expect(0);
    assertThat(folder.resolve("log.csv"))
        .content()
        .contains("agent0,failed", "agent1,2,")
        .doesNotContain("agent0,1,");
  }

  @Test
  void oneRadiusServesRobotsThatHaveNone() throws IOException {
    assertThat(Scenarios.load(site("radius: 0.2")).robots())
        .extracting(Robot::radius)
        .containsOnly(0.2);
    Muster.run("check", site("radius: 0.7")).expectRefusal("site.yaml:3:", "too large");
    String listed =
        "radius: 0.2\nrobots: [{name: a, starts: [[0, 0], [1, 0], [1, 1]]}, {name: b, start: [0, 1], radius: 0.1}]";
    assertThat(Scenarios.load(site(listed)).robots())
        .extracting(Robot::radius)
        .containsExactly(0.2, 0.2, 0.2, 0.1);
  }

  @Test
  void aFleetsDeviationsTakeThreeLines() throws IOException {
    StringBuilder paths = new StringBuilder("# x,y\n");
    StringBuilder log = new StringBuilder("time,robot,step\n");
    for (int robot = 0; robot < 21; robot++) {
      paths.append("Agent %d: (%d,0)->(%d,1)->\n".formatted(robot, robot, robot));
      log.append("%de-2,agent%d,1\n".formatted(90 + robot, robot));
    }
    String row = ".".repeat(21);
    Path site = write("fleet.yaml", "world: {grid: \"" + row + "\\n" + row + "\"}");
    assertThat(
            Muster.run(
                    "monitor",
                    site,
                    write("paths.txt", paths.toString()),
                    write("log.csv", log.toString()))
                .expect(0)
                .out()
                .lines()
                .filter(line -> line.contains("deviation:")))
        .containsExactly(
            "all 21 robots  deviation: [0.9, 1.1]  # 21 steps",
            "agent0  deviation: [0.9, 1]  # 1 step",
            "agent20  deviation: [1, 1.1]  # 1 step");
  }

  @Test
  void theControllerKeepsAConvoyOfBodiesApartByItsHolds() throws IOException {
    int robots = 12;
    IntFunction<String> cells =
        time ->
            IntStream.range(time, time + robots)
                .mapToObj(x -> "(" + x + ",0),")
                .collect(Collectors.joining());
    Path convoy =
        write(
            "convoy.txt",
            IntStream.range(0, 5)
                .mapToObj(time -> time + ":" + cells.apply(time) + "\n")
                .collect(Collectors.joining()));
    Path site =
        write(
            "convoy.yaml",
            "world: {grid: \"%s\"}\nrobots: [{name: r, radius: 0.2, starts: [%s]}]\n"
                .formatted(
                    ".".repeat(robots + 4), cells.apply(0).replace('(', '[').replace(')', ']')));
    assertThat(driven(site, convoy, text -> text).expect(0).out()).contains("closest approach");
    driven(site, convoy, text -> text.replace("\"hold\"", "\"no-hold\"")).expect(1);
  }

  @Test
  void theControllerLoopsWithRobotsThatMeetAtDifferentSteps() throws IOException {
    Path site =
        write(
            "meet.yaml",
            """
            world: {vertices: {a: {labels: [gate]}, b: {}}, edges: [[a, b]]}
            robots: [{name: r1, start: b}, {name: r2, start: a}]
            observe: event
            mission: "G F [gate, 1]"
            """);
    Path plan =
        write(
            "meet.json",
            """
            {"prefix": 0, "period": 2, "robots": [
              {"name": "r1", "steps": [
                {"at": "b", "duration": 1},
                {"at": "a", "duration": 1, "wait": [{"robot": "r2", "offset": 1}]}]},
              {"name": "r2", "steps": [
                {"at": "a", "duration": 1, "wait": [{"robot": "r1", "offset": -1}]},
                {"at": "b", "duration": 1}]}]}
            """);

    driven(site, plan, text -> text).expect(0);
    assertThat(folder.resolve("robots.json")).content().contains("\"deviation\": [1, 1]");
    List<String> log = Files.readAllLines(folder.resolve("log.csv"));
    Function<String, String> timeOf =
        commit ->
            log.stream()
                .filter(row -> row.contains(commit))
                .findFirst()
                .orElseThrow()
                .split(",", -1)[0];
    for (int step = 1; step <= 5; step += 2) {
      assertThat(timeOf.apply(",r1," + step + ","))
          .isEqualTo(timeOf.apply(",r2," + (step + 1) + ","));
    }
  }
}
