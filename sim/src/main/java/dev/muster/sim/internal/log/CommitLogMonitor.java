package dev.muster.sim.internal.log;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.mission.MissionMonitors;
import dev.muster.sim.internal.runs.PreparedPlan;
import dev.muster.sim.internal.runs.RunSetup;
import dev.muster.sim.unstable.trace.RunListener;
import dev.muster.unstable.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges a log of commits against the plan that the robots follow. */
public final class CommitLogMonitor {
  /** A wider tolerance than this share of the shortest step is no matter of clocks. */
  private static final double WIDEST_TRIAL = 0.1;

  private final Scenario scenario;
  private final Plan plan;
  private final LogOptions options;
  private final RunSetup setup;
  private final LogRun runMonitor;
  private @Nullable ToleranceTrials trials;

  private CommitLogMonitor(Scenario scenario, Plan plan, LogOptions options, RunListener listener) {
    this.scenario = scenario;
    this.plan = plan;
    this.options = options;
    // A planner's measurements are made for its own plans, and this one may be anybody's.
    setup =
        new RunSetup(
            scenario,
            new PreparedPlan(scenario, plan),
            MissionMonitors.of(scenario),
            Optional.empty(),
            scenario.simulation().laps());
    runMonitor = new LogRun(setup, listener);
  }

  /** The listener hears of each fault as soon as a later row shows that its instant is complete. */
  public static LogOutcome judge(
      Scenario scenario,
      Plan plan,
      LogSource source,
      LogOptions options,
      RunListener listener,
      Consumer<String> notices) {
    CommitLogMonitor judge = new CommitLogMonitor(scenario, plan, options, listener);
    CommitLogReader.read(source, scenario, plan, options, notices, judge::start);
    List<String> stragglers =
        judge
            .runMonitor
            .stragglers()
            .mapToObj(robot -> scenario.robots().get(robot).name())
            .toList();
    if (!stragglers.isEmpty()) {
      notices.accept(
          Words.all(stragglers)
              + " ended more than two laps behind. Nothing counts as missed until the slowest robot ends a lap: if one has stopped, log it as \"failed\".");
    }
    return new LogOutcome(
        judge.runMonitor.result(),
        judge.runMonitor.estimate().lines(),
        requireNonNull(judge.trials).advice());
  }

  private EntrySink start(BigDecimal origin, boolean isGuessed) {
    if (isGuessed) {
      runMonitor.estimate().forgetStart();
    }
    double shortestStep =
        plan.routes().stream()
            .flatMap(route -> route.steps().stream())
            .mapToDouble(Step::duration)
            .min()
            .orElseThrow();
    trials =
        new ToleranceTrials(
            trial(runMonitor, new LogClock(origin, options)),
            options.tolerance(),
            WIDEST_TRIAL * shortestStep,
            tolerance ->
                trial(
                    new LogRun(setup, null),
                    new LogClock(origin, options.withTolerance(tolerance))));
    return trials;
  }

  private ToleranceTrials.Trial trial(LogRun judging, LogClock clock) {
    return new ToleranceTrials.Trial(
        new CommitSequence(scenario, clock, judging), clock, () -> judging.result().faults());
  }
}
