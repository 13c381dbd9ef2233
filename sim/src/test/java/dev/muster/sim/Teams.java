package dev.muster.sim;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planner;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.run.RunResult;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Small teams with given plans, for tests that need no planner. */
final class Teams {
  static final PlannerSettings SETTINGS = new PlannerSettings("given");

  /** A planner whose plans come from the test. */
  static class Given implements Planner {
    @Override
    public String name() {
      return "given";
    }

    @Override
    public String summary() {
      return "Does not plan.";
    }

    @Override
    public PlanOutcome plan(PlanningProblem problem) {
      throw new UnsupportedOperationException();
    }
  }

  private Teams() {}

  /** Robots r0, r1, … on a complete graph of the plan's vertices, each labelled with its name. */
  static Scenario.Builder scenario(Plan plan, Deviation deviation) {
    List<Vertex> vertices =
        Stream.concat(
                Stream.of("spare"),
                plan.routes().stream()
                    .flatMap(route -> route.steps().stream())
                    .flatMap(step -> step.vertex().stream()))
            .distinct()
            .map(name -> new Vertex(name, Set.of(name), Optional.empty()))
            .toList();
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < vertices.size(); from++) {
      for (int to = 0; to < vertices.size(); to++) {
        edges.add(new Edge(from, to, 0.01));
      }
    }
    Graph graph = new Graph(vertices, edges, true);
    return Scenario.builder("test", SETTINGS)
        .robots(
            plan.routes().stream()
                .map(
                    route ->
                        new Robot(
                            route.robot(),
                            graph,
                            route.steps().get(0).vertex().orElseThrow(),
                            Set.of(),
                            deviation))
                .toList());
  }

  /** Each route is like "a:10 b c": vertices, with durations other than 1 after a colon. */
  static Plan plan(int prefix, int period, String... routes) {
    List<Route> parsed = new ArrayList<>();
    for (String route : routes) {
      List<Step> steps =
          Stream.of(route.split(" ", -1))
              .map(step -> (step + ":1").split(":", -1))
              .map(parts -> Step.at(parts[0], Double.parseDouble(parts[1])))
              .toList();
      parsed.add(new Route("r" + parsed.size(), steps));
    }
    return new Plan(prefix, period, parsed, Map.of());
  }

  static Plan withWait(Plan plan, int robot, int step, Wait... waits) {
    List<Route> routes = new ArrayList<>(plan.routes());
    List<Step> steps = new ArrayList<>(routes.get(robot).steps());
    steps.set(step, steps.get(step).withWaits(List.of(waits)));
    routes.set(robot, new Route(routes.get(robot).robot(), steps));
    return plan.withRoutes(routes);
  }

  static PlannedStrategy strategy(Plan plan, Execution execution, int tau, Planner planner) {
    return new PlannedStrategy(
        new Strategy(execution.name(), SETTINGS, execution, OptionalInt.of(tau)),
        planner,
        plan,
        0,
        Optional.empty());
  }

  static Campaign campaign(Scenario.Builder scenario, Plan plan, Execution execution) {
    return new Campaign(scenario.build(), List.of(strategy(plan, execution, 0, new Given())));
  }

  static RunResult run(Scenario.Builder scenario, Plan plan, Execution execution) {
    return campaign(scenario, plan, execution).trace(0, 1).result();
  }

  static List<RunResult> runs(Campaign campaign, int runs, int threads) {
    List<RunResult> results = new ArrayList<>();
    campaign.run(1, runs, threads, results::addAll);
    return results;
  }
}
