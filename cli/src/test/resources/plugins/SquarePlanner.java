import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planning.Measurement;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sends each robot around its square, and charts a line and a row for each. */
public final class SquarePlanner implements Planner, Measurement {
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  @Override
  public String name() {
    return "squares";
  }

  @Override
  public String summary() {
    return "Goes around squares.";
  }

  @Override
  public PlanOutcome plan(PlanningProblem problem) {
    List<Route> routes = new ArrayList<>();
    for (Robot robot : problem.scenario().robots()) {
      int[] start = Stream.of(robot.start().split(",")).mapToInt(Integer::parseInt).toArray();
      int offset = start[0] % 3;
      List<Step> steps = new ArrayList<>();
      for (int[] corner : CORNERS) {
        steps.add(
            Step.at(
                Grid.cellName(start[0] - offset + corner[0], start[1] - offset + corner[1]), 1));
      }
      Collections.rotate(steps, 2 * offset);
      routes.add(new Route(robot.name(), steps));
    }
    return new PlanOutcome.Found(new Plan(0, 4, routes, Map.of()));
  }

  @Override
  public Optional<Measurement> measurement(Scenario scenario, Plan plan) {
    return Optional.of(this);
  }

  @Override
  public List<Figure> figures() {
    return List.of();
  }

  @Override
  public Observer observe(Optional<Charts> charts) {
    return new Observer() {
      @Override
      public void committed(Commit commit) {
        for (int member = 0; charts.isPresent() && member < commit.size(); member++) {
          int robot = commit.robot(member);
          charts.get().mark("commits", "r" + robot, commit.time());
          charts
              .get()
              .line("lag", "r" + robot, commit.time(), commit.time() - commit.counter(robot));
        }
      }

      @Override
      public double[] finish(double time) {
        return new double[0];
      }
    };
  }
}
