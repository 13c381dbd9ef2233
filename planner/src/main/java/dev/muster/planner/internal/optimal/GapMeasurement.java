package dev.muster.planner.internal.optimal;

import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.planning.Measurement;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.verify.unstable.zones.TaskLetters;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The largest time without a task after the prefix. The stretches before the first task and after
 * the last count too, so a run in which the task has stopped does not look good.
 */
record GapMeasurement(Plan plan, TaskLetters tasks, List<Lasso> routes) implements Measurement {
  private static final String CHART = "Time between tasks";
  private static final List<String> REFERENCE_FACTS = List.of("cost", "bound");

  GapMeasurement(Scenario scenario, Plan plan, Formula task) {
    this(
        plan,
        new TaskLetters(scenario, plan, task),
        plan.routes().stream().map(r -> new Lasso(plan.prefix(), r.steps().size())).toList());
  }

  @Override
  public List<Figure> figures() {
    return List.of(new Figure("largestGap", "largest gap"));
  }

  @Override
  public Observer observe(Optional<Charts> charts) {
    return new Stopwatch(charts);
  }

  private final class Stopwatch implements Observer {
    private final Optional<Charts> charts;
    private final BitSet committers = new BitSet();

    /** Both are NaN during the prefix. */
    private double started = plan.prefix() == 0 ? 0 : Double.NaN;

    private double lastTask = started;
    private double largest;

    Stopwatch(Optional<Charts> charts) {
      this.charts = charts;
    }

    @Override
    public void committed(Commit commit) {
      if (commit.anchorTime() < plan.prefix()) {
        return;
      }
      if (Double.isNaN(started)) {
        started = commit.time();
        lastTask = started;
      }
      committers.clear();
      for (int member = 0; member < commit.size(); member++) {
        committers.set(commit.robot(member));
      }
      if (tasks.holds(r -> routes.get(r).positionOf(commit.counter(r)), committers::get)) {
        endGap(commit.time());
      }
    }

    private void endGap(double time) {
      double gap = time - lastTask;
      largest = Math.max(largest, gap);
      lastTask = time;
      if (gap > 0) {
        charts.ifPresent(chart -> draw(chart, time, gap));
      }
    }

    private void draw(Charts chart, double time, double gap) {
      chart.line(CHART, "gap", time, gap);
      for (String fact : REFERENCE_FACTS) {
        plan.numericFact(fact).ifPresent(value -> chart.line(CHART, fact, time, value));
      }
    }

    @Override
    public double[] finish(double time) {
      if (time - lastTask > largest) {
        endGap(time);
      }
      // Times are sums of doubles, whose noise must not show as a gap above the bound.
      return new double[] {Double.isNaN(started) ? Double.NaN : Math.rint(largest * 1e8) / 1e8};
    }
  }
}
