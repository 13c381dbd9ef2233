package dev.muster;

import static dev.muster.Samples.edit;
import static dev.muster.Samples.load;
import static dev.muster.Samples.onlyProblem;
import static dev.muster.Samples.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.error.Problem;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.PublishedData;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Point;
import dev.muster.world.Vertex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of LOMAP and of the MovingAI benchmarks. */
class ForeignFilesTest {
  static final String LOMAP =
      """
      !Ts
      name: yard
      init: !!set {1: null}
      final: !!set {}
      graph:
        nodes:
          1:
            prop: !!set {dock: null, 'no': null}
            location: !!python/tuple [0.5, 2]
            colour: !!python/object:paint.Colour {}
          '2': {}
          ? !!python/tuple [4, 5]
          : {prop: [far]}
        edges:
        - [1, '2', {control: lf, weight: 3}]
        - [1, 2, {control: f, weight: 4}]
        - !!python/tuple [2, 2, {weight: 1}]
        - [2, !!python/tuple [4, 5]]
      """;
  static final String MAP = "type octile\nheight 2\nwidth 4\nmap\n.@GT\nS.OW\n";
  static final String SCEN =
      """
      version 1
      0\tmy site.map\t4\t2\t2\t0\t0\t0\t2.41421356
      0\tmy site.map\t4\t2\t1\t1\t0\t0\t1.41421356
      0\tmy site.map\t4\t2\t0\t1\t0\t0\t1
      """;
  static final String ON_LOMAP =
      "robots: [{name: r, lomap: r.yaml}]\nmission: F dock\nplanner: toy";
  static final String ON_MAP =
      """
      world: {map: site.map, regions: {top: [[0, 0, 3, 0]]}}
      robots: [{name: a, scen: site.scen, count: 2}, {name: b, scen: site.scen}]
      mission: F top
      planner: toy
      """;

  @TempDir Path folder;

  private Path lomap(String text) throws IOException {
    Files.writeString(folder.resolve("r.yaml"), text);
    return Files.writeString(folder.resolve("site.yaml"), ON_LOMAP);
  }

  private Path movingAi(String map, String scen) throws IOException {
    Files.writeString(folder.resolve("site.map"), map);
    Files.writeString(folder.resolve("site.scen"), scen);
    return Files.writeString(folder.resolve("site.yaml"), ON_MAP);
  }

  @Test
  void aLomapFileIsADirectedMultigraphWithoutStays() throws IOException {
    Robot robot = load(lomap(LOMAP)).robots().get(0);
    assertThat(robot.start()).isEqualTo("1");
    assertThat(robot.graph().allowsStay()).isFalse();
    assertThat(robot.graph().vertices())
        .containsExactly(
            new Vertex("1", Set.of("dock", "no"), Optional.of(new Point(0.5, -2))),
            new Vertex("2", Set.of(), Optional.empty()),
            new Vertex("4,5", Set.of("far"), Optional.empty()));
    assertThat(robot.graph().edges())
        .containsExactly(
            new Edge(0, 1, 3, "lf"), new Edge(0, 1, 4, "f"), new Edge(1, 1, 1), new Edge(1, 2, 1));
  }

  @Test
  void inASimpleUndirectedLomapGraphTheLastEdgeWinsBothWays() throws IOException {
    Path file = lomap(edit(LOMAP, "name: yard", "directed: false\nmulti: false"));
    assertThat(load(file).robots().get(0).graph().edges())
        .containsExactly(
            new Edge(0, 1, 4, "f"),
            new Edge(1, 0, 4, "f"),
            new Edge(1, 1, 1),
            new Edge(1, 2, 1),
            new Edge(2, 1, 1));
  }

  @Test
  void aStartIsNeededWhereALomapFileHasSeveral() throws IOException {
    Path file = lomap(edit(LOMAP, "!!set {1: null}", "[1, 2]"));
    assertThat(onlyProblem(() -> load(file)).cause()).contains("2 initial nodes");
    assertThat(load(file, "robots.r.start=[4, 5]").robots().get(0).start()).isEqualTo("4,5");
  }

  @Test
  void aMistakeInALomapFileIsShownThere() throws IOException {
    Map<String, String> messages =
        Map.of(
            "weight: -3", "not positive",
            "weight: 3,5", "decimal comma",
            "weight: !!python/object/apply:math.sqrt [9]", "only data");
    for (Map.Entry<String, String> mistake : messages.entrySet()) {
      Path file = lomap(edit(LOMAP, "weight: 3", mistake.getKey()));
      Problem problem = onlyProblem(() -> load(file));
      assertThat(problem.toString()).contains("r.yaml:15:", mistake.getValue());
    }
  }

  @Test
  void aMapGivesTheCellsAndEntriesTakeTheRowsOfAScenFileInTurn() throws IOException {
    Scenario scenario = load(movingAi(MAP.replace("\n", " \r\n\r\n"), SCEN));
    Graph map = scenario.robots().get(0).graph();
    assertThat(map.vertices()).extracting(Vertex::name).containsExactly("0,0", "2,0", "0,1", "1,1");
    assertThat(map.labelsAt("2,0")).containsExactly("top");
    assertThat(scenario.robots()).extracting(Robot::name).containsExactly("a1", "a2", "b");
    assertThat(scenario.robots()).extracting(Robot::start).containsExactly("2,0", "1,1", "0,1");
  }

  @Test
  void aMistakeInAMapOrScenFileIsShownThere() throws IOException {
    assertError(edit(MAP, "height 2", "height 3"), SCEN, "site.map:2:1: the map has 2 rows");
    assertError(edit(MAP, "S.OW", "S.O"), SCEN, "site.map:6:1: the grid is ragged");
    assertError(edit(MAP, "G", "?"), SCEN, "site.map:5:3: \"?\" is not in the legend");
    assertError("....", SCEN, "not a MovingAI map");
    assertError(MAP, edit(SCEN, "4\t2\t1", "8\t2\t1"), "site.scen:3:1: this row is for a map of 8");
    assertError(MAP, edit(SCEN, "2\t2\t0", "2\t1\t0"), "site.scen:2:1: the cell 1,0 is a wall");
    assertError(MAP, SCEN.substring(0, SCEN.lastIndexOf("0\tmy")), "2 starts for 3 robots");
  }

  private void assertError(String map, String scen, String message) throws IOException {
    Path file = movingAi(map, scen);
    assertThat(onlyProblem(() -> load(file)).toString()).contains(message);
  }

  @Test
  void thePublishedFilesHaveTheirPublishedSizes() throws IOException {
    Path data = PublishedData.directory();
    String text =
        """
        robots:
          - {name: a, lomap: 'DATA/lomap/robot_1.yaml'}
          - {name: b, lomap: 'DATA/lomap/simple_network.yaml'}
          - name: c
            world: {map: 'DATA/movingai/random-32-32-10.map'}
            scen: 'DATA/movingai/random-32-32-10-random-1.scen'
          - {name: d, start: [1, 1], world: {map: 'DATA/movingai/warehouse-10-20-10-2-1.map'}}
        mission: G F gather
        planner: toy
        """;
    List<Robot> robots = parse(text.replace("DATA", data.toString())).robots();
    assertThat(robots).extracting(Robot::start).containsExactly("u1", "A", "11,6", "1,1");
    assertThat(robots)
        .extracting(robot -> robot.graph().vertices().size())
        .containsExactly(26, 8, 922, 5699);
  }
}
