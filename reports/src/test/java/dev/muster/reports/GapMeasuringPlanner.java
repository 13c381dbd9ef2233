package dev.muster.reports;

import dev.muster.plan.Plan;
import dev.muster.planning.Measurement;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** Plans nothing, but measures the longest time between two commits and charts every robot. */
record GapMeasuringPlanner(String title) implements Planner, Measurement {
  @Override
  public String name() {
    return "by-hand";
  }

  @Override
  public String summary() {
    return "Measures plans that are written by hand.";
  }

  @Override
  public PlanOutcome plan(PlanningProblem problem) {
    return new PlanOutcome.LimitReached("This planner only measures.");
  }

  @Override
  public Optional<Measurement> measurement(Scenario scenario, Plan plan) {
    return Optional.of(this);
  }

  @Override
  public List<Figure> figures() {
    return List.of(new Figure("largestGap", title + " gap"));
  }

  @Override
  public Observer observe(Optional<Charts> charts) {
    return new Observer() {
      private double last;
      private double largest;

      @Override
      public void committed(Commit commit) {
        largest = Math.max(largest, commit.time() - last);
        last = commit.time();
        charts.ifPresent(drawn -> draw(drawn, commit));
      }

      @Override
      public double[] finish(double time) {
        return new double[] {largest};
      }
    };
  }

  private void draw(Charts charts, Commit commit) {
    for (int member = 0; member < commit.size(); member++) {
      int robot = commit.robot(member);
      charts.mark(title + " commits", title + robot, commit.time());
      charts.line(
          title + " lag", title + robot, commit.time(), commit.time() - commit.counter(robot));
    }
  }
}
