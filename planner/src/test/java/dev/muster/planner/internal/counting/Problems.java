package dev.muster.planner.internal.counting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.plan.Plan;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomFormulas;
import dev.muster.unstable.check.MissionCheck;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Grid;
import dev.muster.world.Point;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Scenarios for the tests, and a short way to plan them. */
final class Problems {
  private static final List<String> LABELS = List.of("a", "b");

  private Problems() {}

  static PlanOutcome plan(Scenario scenario, Map<String, Object> options) {
    PlannerSettings settings = new PlannerSettings("counting", options);
    CountingPlanner planner = new CountingPlanner();
    planner.validate(scenario, settings);
    return planner.plan(new PlanningProblem(scenario, settings, notice -> {}));
  }

  static Plan found(Scenario scenario, Map<String, Object> options) {
    PlanOutcome outcome = plan(scenario, options);
    assertThat(outcome).isInstanceOf(PlanOutcome.Found.class);
    return ((PlanOutcome.Found) outcome).plan();
  }

  static void assertValid(Scenario scenario, Plan plan) {
    assertThat(BruteForce.keepsToWorlds(scenario, plan)).isTrue();
    assertThat(MissionCheck.failures(scenario, plan)).isEmpty();
    Random random = new Random(0);
    int tau = (int) plan.numericFact(Plan.TAU).orElseThrow();
    for (int run = 0; run < 5; run++) {
      assertThat(Schedule.random(scenario, plan, tau, random).keepsMission())
          .as("%s", scenario.mission())
          .isTrue();
    }
  }

  /** Rows are separated by spaces. A wall is "#", and a letter is its cell's label. */
  static Graph grid(String rows, boolean stay) {
    List<String> lines = List.of(rows.split(" ", -1));
    Map<Point, Set<String>> cells = new HashMap<>();
    for (int y = 0; y < lines.size(); y++) {
      for (int x = 0; x < lines.get(y).length(); x++) {
        char cell = lines.get(y).charAt(x);
        if (cell != '#') {
          cells.put(new Point(x, y), cell == '.' ? Set.of() : Set.of(String.valueOf(cell)));
        }
      }
    }
    return Graph.ofGrid(new Grid(lines.get(0).length(), lines.size()), cells, stay);
  }

  /** Robots r1, r2 and so on. */
  static Scenario.Builder team(Graph world, String... starts) {
    return builder(
        IntStream.range(0, starts.length)
            .mapToObj(i -> new Robot("r" + (i + 1), world, starts[i], Set.of(), Deviation.NONE))
            .toList());
  }

  /** Directed, with self-loops, parallel edges and dead ends, and sometimes no staying. */
  static Graph randomGraph(Random random, int size) {
    List<Vertex> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int vertex = 0; vertex < size; vertex++) {
      Set<String> labels = new LinkedHashSet<>(LABELS);
      labels.removeIf(label -> random.nextInt(5) > 1);
      vertices.add(new Vertex("v" + vertex, labels, Optional.empty()));
    }
    for (int edge = 0; edge < 2 * size + 1; edge++) {
      edges.add(new Edge(random.nextInt(size), random.nextInt(size), 1 + random.nextInt(2)));
    }
    return new Graph(vertices, edges, random.nextInt(4) > 0);
  }

  /** The top row is free, so that there is room to start. */
  static Graph randomGrid(Random random, int width, int height) {
    StringBuilder rows = new StringBuilder();
    for (int y = 0; y < height; y++) {
      rows.append(y == 0 ? "" : " ");
      random.ints(width, y == 0 ? 1 : 0, 6).forEach(kind -> rows.append("#..aab".charAt(kind)));
    }
    return grid(rows.toString(), random.nextInt(5) > 0);
  }

  /** Robots at different starts, all but the last in the group "some", with random requirements. */
  static Scenario randomScenario(
      Random random, int size, Supplier<Graph> worlds, UnaryOperator<RandomFormulas> restriction) {
    Graph shared = worlds.get();
    List<Robot> robots = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    while (robots.size() < size) {
      Graph world = random.nextInt(5) == 0 ? worlds.get() : shared;
      String start = world.vertices().get(random.nextInt(world.vertices().size())).name();
      if (taken.add(start)) {
        Set<String> groups = robots.size() < size - 1 ? Set.of("some") : Set.of();
        robots.add(new Robot("r" + (robots.size() + 1), world, start, groups, Deviation.NONE));
      }
    }
    List<Group> groups =
        List.of(
            Group.team(size),
            Group.team(size),
            new Group("some", size - 1),
            new Group("r" + size, 1));
    RandomFormulas formulas = restriction.apply(new RandomFormulas(random, LABELS, groups));
    List<Requirement> mission = new ArrayList<>();
    for (int i = random.nextInt(2); i < 2; i++) {
      Formula formula = formulas.outer(1 + random.nextInt(3));
      mission.add(new Requirement("q" + i, formula.toString(), formula));
    }
    return builder(robots).mission(mission).avoidsCollisions(random.nextBoolean()).build();
  }

  private static Scenario.Builder builder(List<Robot> robots) {
    return Scenario.builder("test", new PlannerSettings("counting")).robots(robots);
  }
}
