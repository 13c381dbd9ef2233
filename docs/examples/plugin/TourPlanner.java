import dev.muster.plan.*;
import dev.muster.planning.*;
import dev.muster.scenario.*;
import dev.muster.world.*;
import java.util.*;

public class TourPlanner implements Planner {
  static final Option<Integer> MOVES =
      Option.wholeNumber("moves", 1, 1000, "How far to go before turning back.").withDefault(4);

  @Override
  public String name() {
    return "tour";
  }

  @Override
  public String summary() {
    return "Each robot explores, returns, and starts again.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MOVES);
  }

  @Override
  public List<String> limits() {
    return List.of("continuous worlds");
  }

  // The tour ignores the mission, so Muster should simulate it even if it fails.
  @Override
  public boolean promisesMission() {
    return false;
  }

  @Override
  public void validate(Scenario scenario, PlannerSettings settings) {
    if (!scenario.robots().stream().allMatch(robot -> robot.world() instanceof Graph)) {
      throw scenario.error("world", "a tour needs a grid or a graph", "Use another planner.");
    }
  }

  @Override
  public PlanOutcome plan(PlanningProblem problem) {
    int moves = problem.settings().get(MOVES);
    List<Route> routes = new ArrayList<>();
    for (Robot robot : problem.scenario().robots()) {
      Graph graph = robot.graph();
      int[] visits = new int[graph.vertices().size()];
      int here = graph.indexOf(robot.start());
      LinkedList<Step> out = new LinkedList<>();
      LinkedList<Step> back = new LinkedList<>();
      while (out.size() < moves) {
        visits[here]++;
        Edge edge =
            graph.moves(here).stream()
                .min(Comparator.comparingInt(move -> visits[move.to()]))
                .orElseThrow();
        out.addLast(Step.at(graph.vertices().get(edge.from()).name(), edge.time()));
        back.addFirst(Step.at(graph.vertices().get(edge.to()).name(), edge.time()));
        here = edge.to();
      }
      out.addAll(back);
      routes.add(new Route(robot.name(), out));
    }
    return new PlanOutcome.Found(new Plan(0, 2 * moves, routes, Map.of()));
  }
}
