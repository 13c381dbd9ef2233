package dev.muster;

import static dev.muster.Samples.MODE;
import static dev.muster.Samples.NOTES;
import static dev.muster.Samples.ROAD;
import static dev.muster.Samples.SITE;
import static dev.muster.Samples.TAU;
import static dev.muster.Samples.edit;
import static dev.muster.Samples.load;
import static dev.muster.Samples.onlyProblem;
import static dev.muster.Samples.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.scenario.Arguments;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Observation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Simulation;
import dev.muster.scenario.Strategy;
import dev.muster.scenario.Timing;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Grid;
import dev.muster.world.Point;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenariosTest {
  @Test
  void aGridHasAVertexForEachFreeCellWithTheLabelsOfLegendAndRegions() {
    Graph grid = parse(SITE).robots().get(0).graph();
    assertThat(grid.grid()).contains(new Grid(4, 3));
    assertThat(grid.vertices()).hasSize(10);
    assertThat(grid.contains("2,0")).isFalse();
    assertThat(grid.labelsAt("0,0")).containsExactly("café");
    assertThat(grid.labelsAt("3,2")).containsExactly("no", "on", "east");
    assertThat(grid.labelsAt("3,0")).containsExactly("east");
    assertThat(grid.edges()).hasSize(2 * 12);
  }

  @Test
  void startsNumbersItsRobotsAndMakesTheirNameAGroup() {
    List<Robot> robots = parse(SITE).robots();
    assertThat(robots).extracting(Robot::name).containsExactly("r1", "r2", "7");
    assertThat(robots).extracting(Robot::start).containsExactly("0,0", "1,2", "3,1");
    assertThat(robots)
        .extracting(Robot::groups)
        .containsExactly(Set.of("r"), Set.of("r"), Set.of("camera"));
    assertThat(robots.get(1).deviation()).isEqualTo(new Deviation(0.8, 1.25));
    assertThat(robots.get(2).deviation()).isEqualTo(new Deviation(0.5, 2));
  }

  @Test
  void countPutsSeveralRobotsOnOneStart() {
    Scenario scenario = parse(edit(ROAD, "name: r1, start: a", "name: s, start: a, count: 3"));
    assertThat(scenario.robots()).extracting(Robot::name).containsExactly("s1", "s2", "s3", "r2");
  }

  @Test
  void everySettingIsRead() {
    Scenario site = parse(SITE + "observe: tick\ntick: 0.5\ndescription: >\n  Two\n  lines\n");
    assertThat(site.description()).isEqualTo("Two lines");
    assertThat(site.avoidsCollisions()).isTrue();
    assertThat(site.observation()).isEqualTo(Observation.TICK);
    assertThat(site.tick()).isEqualTo(0.5);
    assertThat(site.timing()).isEqualTo(new Timing(Timing.Distribution.BETA, Timing.Draw.PER_RUN));
    assertThat(site.failures())
        .isEqualTo(new Failures(List.of(new Failures.Scripted("r2", 4.5)), 0.125));
    assertThat(site.simulation()).isEqualTo(new Simulation(20, 3, -9));
    assertThat(site.mission().get(0).formula()).hasToString("G F [café, r, 1]");
  }

  @Test
  void whatIsLeftOutHasItsDefault() {
    Scenario road = parse(ROAD);
    assertThat(road.avoidsCollisions()).isFalse();
    assertThat(road.observation()).isEqualTo(Observation.STATE);
    assertThat(road.simulation()).isEqualTo(new Simulation(1000, 5, 1));
    assertThat(road.robots().get(0).deviation()).isEqualTo(new Deviation(1, 1));
    assertThat(road.mission()).extracting(Requirement::name).containsExactly("mission");
    assertThat(road.strategies()).extracting(Strategy::name).containsExactly("naive", "robust");
  }

  @Test
  void aGraphIsTwoWayUnlessDirected() {
    Graph twoWay = parse(ROAD).robots().get(0).graph();
    assertThat(twoWay.edges())
        .containsExactly(
            new Edge(0, 1, 2), new Edge(1, 0, 2), new Edge(1, 2, 1), new Edge(2, 1, 1));
    Graph oneWay =
        parse(edit(ROAD, "world:", "world:\n  directed: yes\n  stay: false"))
            .robots()
            .get(0)
            .graph();
    assertThat(oneWay.edges()).containsExactly(new Edge(0, 1, 2), new Edge(1, 2, 1));
    assertThat(oneWay.allowsStay()).isFalse();
  }

  @Test
  void aGraphKeepsItsGeometry() {
    Graph graph = parse(ROAD).robots().get(0).graph();
    assertThat(graph.vertices().get(0).position()).contains(new Point(0, 1.5));
    assertThat(graph.vertices().get(1).position()).isEmpty();
    assertThat(graph.vertices().get(1).polygon().orElseThrow().corners())
        .containsExactly(new Point(0, 0), new Point(2, 0), new Point(1, 1));
    assertThat(graph.obstacles()).hasSize(1);
  }

  @Test
  void anAliasSharesAWorldWhoseVerticesComeFromItsEdges() {
    List<Robot> robots =
        parse(
                """
                robots:
                  - &first {name: a, start: 1, world: {edges: [{from: 1, to: 02, control: go}]}}
                  - {<<: *first, name: b, start: 02}
                mission: "true"
                planner: toy
                """)
            .robots();
    assertThat(robots).extracting(Robot::start).containsExactly("1", "02");
    assertThat(robots.get(1).world()).isSameAs(robots.get(0).world());
    assertThat(robots.get(0).graph().edges()).contains(new Edge(0, 1, 1, "go"));
  }

  @Test
  void aStrategyWithoutExecutionStartsFromTheDefaultOfItsName() {
    List<Strategy> strategies =
        parse(
                SITE
                    + """
                    strategies:
                      naive: {planner: {mode: exact}}
                      mine: {execution: bounded, tau: 4}
                      foreign: {execution: free, planner: other}
                    """)
            .strategies();
    PlannerSettings toy = new PlannerSettings("toy");
    assertThat(strategies)
        .containsExactly(
            new Strategy("naive", toy.with(MODE, "exact"), Execution.FREE),
            new Strategy("mine", toy.with(TAU, 2), Execution.BOUNDED, OptionalInt.of(4)),
            new Strategy("foreign", new PlannerSettings("other"), Execution.FREE));
  }

  @Test
  void aCommandKeepsEachArgumentAsTyped() {
    assertThat(
            parse(edit(SITE, "tau: 2", "run: [my tool, 007, '', no]")).planner().find(Samples.RUN))
        .contains(new Arguments(List.of("my tool", "007", "", "no")));
  }

  @Test
  void aListPicksDefaultStrategies() {
    assertThat(parse(SITE + "strategies: [robust]").strategies())
        .extracting(Strategy::execution)
        .containsExactly(Execution.BOUNDED);
  }

  @Test
  void aPlannerMaySupplyTheTeamWhichThenGetsTheScenariosTimingAndMission() {
    Scenario scenario =
        parse(
            """
            world: {vertices: {a: {labels: [home]}}}
            planner: deriving
            mission: {own: "G [home, d, 1]"}
            timing: {deviation: [0.5, 1]}
            """);
    assertThat(scenario.robots().get(0).deviation()).isEqualTo(new Deviation(0.5, 1));
    assertThat(scenario.mission()).extracting(Requirement::name).containsExactly("derived", "own");
    assertThat(scenario.observation()).isEqualTo(Observation.EVENT);
  }

  @Test
  void aTimedRequirementIsObservedAtTicks() {
    String timed = edit(ROAD, "G F goal", "\"F[0,5) goal\"");
    assertThat(parse(timed).observation()).isEqualTo(Observation.TICK);
    assertThat(onlyProblem(() -> parse(timed + "observe: state")).key()).isEqualTo("observe");
  }

  @Test
  void pathsStartAtTheScenarioEvenInsideAnArchive(@TempDir Path folder) throws IOException {
    try (FileSystem jar =
        FileSystems.newFileSystem(folder.resolve("a.jar"), Map.of("create", "true"))) {
      Path inside = Files.createDirectory(jar.getPath("/my scenarios"));
      Path notes = Files.writeString(inside.resolve("my notes.txt"), "");
      String text = edit(ROAD, "planner: toy", "planner: {name: toy, notes: my notes.txt}");
      Path file = Files.writeString(inside.resolve("road.yaml"), text);
      Scenario scenario = load(file);
      assertThat(scenario.name()).isEqualTo("road");
      assertThat(scenario.planner().find(NOTES)).contains(notes);
      assertThat(scenario.origin().orElseThrow().files()).containsExactly(file, notes);
    }
  }

  @Test
  void jsonIndentedWithTabsIsAScenarioToo(@TempDir Path folder) throws IOException {
    String json =
        """
        {
        \t"world": {"grid": ["..", "#."]},
        \t"robots": [{"name": "r", "start": [1, 1]}],
        \t"mission": "true", "planner": "toy"
        }
        """;
    Path file = Files.writeString(folder.resolve("site.json"), json);
    assertThat(load(file, "robots.r.start=1,0").robots().get(0).start()).isEqualTo("1,0");
  }
}
