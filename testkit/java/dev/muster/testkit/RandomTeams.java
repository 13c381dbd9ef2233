package dev.muster.testkit;

import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Seeded tiny teams with random routes on a complete graph, for property tests. */
public final class RandomTeams {
  public static final List<String> LABELS = List.of("a", "b");

  /** The group of the first two robots. */
  public static final Group PAIR = new Group("pair", 2);

  private static final List<Set<String>> LABEL_SETS =
      List.of(Set.of("a"), Set.of("b"), Set.of(), Set.of("a", "b"));

  private RandomTeams() {}

  /** Robots r0, r1, ... at v0, v1, ..., without a mission. Labels go a, b, none, both, a, ... */
  public static Scenario scenario(int robots, int places) {
    List<Vertex> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int place = 0; place < places; place++) {
      vertices.add(
          new Vertex("v" + place, LABEL_SETS.get(place % LABEL_SETS.size()), Optional.empty()));
      for (int other = 0; other < place; other++) {
        edges.add(new Edge(place, other, 1));
        edges.add(new Edge(other, place, 1));
      }
    }
    Graph world = new Graph(vertices, edges, true);
    List<Robot> team = new ArrayList<>();
    for (int robot = 0; robot < robots; robot++) {
      Set<String> groups = robot < PAIR.size() ? Set.of(PAIR.name()) : Set.of();
      team.add(new Robot("r" + robot, world, "v" + robot % places, groups, Deviation.NONE));
    }
    return Scenario.builder("random", new PlannerSettings("file"))
        .sharedWorld(world)
        .robots(team)
        .build();
  }

  /** Formulas over the labels and groups of a scenario with two or more robots. */
  public static RandomFormulas formulas(Scenario scenario, Random random) {
    Group team = Group.team(scenario.robots().size());
    return new RandomFormulas(random, LABELS, List.of(team, team, PAIR, new Group("r0", 1)));
  }

  public static Scenario withMission(Scenario scenario, Formula formula) {
    return scenario.toBuilder()
        .mission(List.of(new Requirement("goal", formula.toString(), formula)))
        .build();
  }

  /** Routes for r0, r1, ..., each written as "v0 v1 v2", that repeat from the start. */
  public static Plan loop(String... routes) {
    List<Route> parsed = new ArrayList<>();
    for (String route : routes) {
      parsed.add(
          new Route(
              "r" + parsed.size(),
              Stream.of(route.split(" ")).map(place -> Step.at(place, 1)).toList()));
    }
    return new Plan(0, parsed.get(0).steps().size(), parsed, Map.of());
  }

  /** The same, but each robot stays at its last place. */
  public static Plan parked(String... routes) {
    Plan loop = loop(routes);
    return new Plan(loop.period() - 1, 1, loop.routes(), Map.of());
  }

  /** Routes that often stay where they are; now and then one of them takes two periods. */
  public static Plan plan(Scenario scenario, int prefix, int period, Random random) {
    List<Route> routes = new ArrayList<>();
    for (Robot robot : scenario.robots()) {
      List<Vertex> vertices = robot.graph().vertices();
      int length = prefix + period * (random.nextInt(6) == 0 ? 2 : 1);
      List<Step> steps = new ArrayList<>();
      String place = robot.start();
      while (steps.size() < length) {
        steps.add(Step.at(place, 1));
        place =
            random.nextInt(3) == 0 ? place : vertices.get(random.nextInt(vertices.size())).name();
      }
      routes.add(new Route(robot.name(), steps));
    }
    return new Plan(prefix, period, routes, Map.of());
  }
}
