package dev.muster.planner.internal.counting;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries every lasso of every robot. */
final class BruteForce {
  private BruteForce() {}

  static boolean hasPlan(Scenario scenario, int horizon) {
    return IntStream.range(0, horizon)
        .anyMatch(prefix -> hasPlan(scenario, new Lasso(prefix, horizon)));
  }

  static boolean hasPlan(Scenario scenario, Lasso lasso) {
    return extend(scenario, lasso, List.of());
  }

  /** The first step at which the team can be parked, in lockstep. */
  static OptionalInt earliestParking(Scenario scenario, int horizon) {
    return IntStream.range(0, horizon)
        .filter(prefix -> hasPlan(scenario, new Lasso(prefix, prefix + 1)))
        .findFirst();
  }

  /** Whether each robot starts where it should and takes only the moves of its world. */
  static boolean keepsToWorlds(Scenario scenario, Plan plan) {
    for (int robot = 0; robot < scenario.robots().size(); robot++) {
      Robot member = scenario.robots().get(robot);
      List<Integer> path =
          plan.routes().get(robot).steps().stream()
              .map(step -> member.graph().indexOf(step.vertex().orElseThrow()))
              .toList();
      Lasso own = new Lasso(plan.prefix(), path.size());
      if (path.get(0) != member.graph().indexOf(member.start())
          || own.cycleLength() % plan.period() != 0
          || !IntStream.range(0, path.size())
              .allMatch(
                  step -> hasMove(member.graph(), path.get(step), path.get(own.next(step))))) {
        return false;
      }
    }
    return true;
  }

  private static boolean extend(Scenario scenario, Lasso lasso, List<Route> routes) {
    if (routes.size() == scenario.robots().size()) {
      return Schedule.lockstep(
              scenario, new Plan(lasso.prefix(), lasso.cycleLength(), routes, Map.of()))
          .keepsMission();
    }
    Robot robot = scenario.robots().get(routes.size());
    Graph graph = robot.graph();
    return walks(graph, List.of(graph.indexOf(robot.start())), lasso)
        .map(
            walk ->
                walk.stream()
                    .map(vertex -> Step.at(graph.vertices().get(vertex).name(), 1))
                    .toList())
        .anyMatch(steps -> extend(scenario, lasso, append(routes, new Route(robot.name(), steps))));
  }

  private static Stream<List<Integer>> walks(Graph graph, List<Integer> walk, Lasso lasso) {
    int last = walk.get(walk.size() - 1);
    if (walk.size() == lasso.length()) {
      return hasMove(graph, last, walk.get(lasso.prefix())) ? Stream.of(walk) : Stream.empty();
    }
    return graph.moves(last).stream()
        .map(Edge::to)
        .distinct()
        .flatMap(next -> walks(graph, append(walk, next), lasso));
  }

  private static boolean hasMove(Graph graph, int from, int to) {
    return graph.moves(from).stream().anyMatch(edge -> edge.to() == to);
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
