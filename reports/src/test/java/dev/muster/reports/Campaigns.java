package dev.muster.reports;

import dev.muster.error.Location;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planning.PlannedStrategy;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Origin;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Simulation;
import dev.muster.scenario.Strategy;
import dev.muster.sim.Campaign;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Campaigns with plans written by hand, so that their outcomes are known. */
final class Campaigns {
  /** Text that would do harm in a page, a script, a spreadsheet, LaTeX, a terminal or a shell. */
  static final String HOSTILE =
      "=</script><img src=x onerror=alert(1)>\"'&{{x}}|$(id)\\%_\u001b[2J";

  private static final PlannerSettings SETTINGS = new PlannerSettings("by-hand");

  private Campaigns() {}

  /**
   * The inspector arrives at U(8, 12) and the carrier at U(8.8, 13.2). Running free, the carrier is
   * first with probability 0.290909; in lockstep it never is.
   *
   * @param prefix goes before every name that a user chooses
   */
  static Scenario.Builder raceScenario(String prefix, int runs) {
    List<Vertex> vertices =
        List.of(
            vertex(prefix + "depot"),
            vertex(prefix + "gate", "inspected"),
            vertex(prefix + "yard", prefix + "parking"),
            vertex(prefix + "bridge", "crossing"));
    Graph world = new Graph(vertices, List.of(new Edge(0, 1, 10), new Edge(2, 3, 11)), true);
    return Scenario.builder(prefix + "Race", SETTINGS)
        .description(prefix + "Who is first?")
        .robots(
            List.of(
                robot(prefix + "inspector", world, prefix + "depot"),
                robot(prefix + "carrier", world, prefix + "yard")))
        .require(prefix + "inspect-first", "!crossing U inspected")
        .strategies(freeAndLockstep(prefix))
        .simulation(new Simulation(runs, 2, 7))
        .origin(origin(prefix));
  }

  static Campaign race(int runs) {
    return race(raceScenario("", runs).build());
  }

  static Campaign race(Scenario scenario) {
    List<Route> routes = new ArrayList<>();
    for (Robot robot : scenario.robots()) {
      Edge road = robot.graph().edges().get(routes.size());
      String goal = robot.graph().vertices().get(road.to()).name();
      routes.add(
          new Route(robot.name(), List.of(Step.at(robot.start(), road.time()), Step.at(goal, 1))));
    }
    return of(
        scenario,
        new Plan(1, 1, routes, Map.of("cost", 10, "bound", 13.2, "note", scenario.name())));
  }

  private static Campaign of(Scenario scenario, Plan plan) {
    List<PlannedStrategy> planned = new ArrayList<>();
    for (Strategy strategy : scenario.strategies()) {
      Optional<String> guarantee =
          Optional.of("everyone waits")
              .filter(reason -> strategy.execution() == Execution.LOCKSTEP);
      planned.add(
          new PlannedStrategy(
              strategy, new GapMeasuringPlanner(scenario.name()), plan, 0.5, guarantee));
    }
    return new Campaign(scenario, planned);
  }

  private static Origin origin(String prefix) {
    String file = prefix + "race.yaml";
    return new Origin(
        file, "name: " + prefix + "Race", List.of(), key -> new Location(file, 1, 1, 1, ""));
  }

  private static List<Strategy> freeAndLockstep(String prefix) {
    return List.of(
        new Strategy(prefix + "naive", SETTINGS, Execution.FREE, OptionalInt.of(1)),
        new Strategy(prefix + "lockstep", SETTINGS, Execution.LOCKSTEP));
  }

  private static Robot robot(String name, Graph world, String start) {
    return new Robot(name, world, start, Set.of(), new Deviation(0.8, 1.2));
  }

  private static Vertex vertex(String name, String... labels) {
    return new Vertex(name, Set.of(labels), Optional.empty());
  }
}
