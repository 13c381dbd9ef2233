package dev.muster.cli.internal.log;

import static java.util.Objects.requireNonNull;

import dev.muster.internal.text.Words;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.mission.MissionMonitors;
import dev.muster.sim.internal.referee.Course;
import dev.muster.sim.internal.referee.Rulebook;
import dev.muster.sim.internal.referee.RunListener;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges a log of commits against the plan that the robots follow. */
public final class CommitLogJudge {
  /** A wider tolerance than this share of the shortest step is no matter of clocks. */
  private static final double WIDEST_TRIAL = 0.1;

  private final Scenario scenario;
  private final Plan plan;
  private final LogOptions options;
  private final Rulebook rulebook;
  private final LogReferee referee;
  private @Nullable ToleranceTrials trials;

  private CommitLogJudge(Scenario scenario, Plan plan, LogOptions options, RunListener listener) {
    this.scenario = scenario;
    this.plan = plan;
    this.options = options;
    // A planner's measurements are made for its own plans, and this one may be anybody's.
    rulebook =
        new Rulebook(
            scenario,
            new Course(scenario, plan),
            MissionMonitors.of(scenario),
            Optional.empty(),
            scenario.simulation().laps());
    referee = new LogReferee(rulebook, listener);
  }

  /** The listener hears of each fault as soon as a later row shows that its instant is complete. */
  public static LogOutcome judge(
      Scenario scenario,
      Plan plan,
      LogSource source,
      LogOptions options,
      RunListener listener,
      Consumer<String> notices) {
    CommitLogJudge judge = new CommitLogJudge(scenario, plan, options, listener);
    CommitLogReader.read(source, scenario, plan, options, notices, judge::start);
    List<String> stragglers =
        judge.referee.stragglers().mapToObj(robot -> scenario.robots().get(robot).name()).toList();
    if (!stragglers.isEmpty()) {
      notices.accept(
          Words.all(stragglers)
              + " ended more than two laps behind. Nothing counts as missed until the slowest robot ends a lap: if one has stopped, log it as \"failed\".");
    }
    return new LogOutcome(
        judge.referee.result(),
        judge.referee.estimate().lines(),
        requireNonNull(judge.trials).advice());
  }

  private EntrySink start(BigDecimal origin, boolean isGuessed) {
    if (isGuessed) {
      referee.estimate().forgetStart();
    }
    double shortestStep =
        plan.routes().stream()
            .flatMap(route -> route.steps().stream())
            .mapToDouble(Step::duration)
            .min()
            .orElseThrow();
    trials =
        new ToleranceTrials(
            trial(referee, new LogClock(origin, options)),
            options.tolerance(),
            WIDEST_TRIAL * shortestStep,
            tolerance ->
                trial(
                    new LogReferee(rulebook, null),
                    new LogClock(origin, options.withTolerance(tolerance))));
    return trials;
  }

  private ToleranceTrials.Trial trial(LogReferee judging, LogClock clock) {
    return new ToleranceTrials.Trial(
        new CommitSequence(scenario, clock, judging), clock, () -> judging.result().faults());
  }
}
