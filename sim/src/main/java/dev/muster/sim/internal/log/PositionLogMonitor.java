package dev.muster.sim.internal.log;

import static java.util.Objects.requireNonNull;

import dev.muster.scenario.Scenario;
import dev.muster.sim.unstable.trace.RunListener;
import dev.muster.world.ContinuousWorld;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges a log of places or poses against a mission, with no plan. */
public final class PositionLogMonitor {
  /** With no steps to go by, in the scenario's unit of time. */
  private static final double WIDEST_TRIAL = 0.1;

  /** A log whose robots set out later than this is on a clock that did not start with the run. */
  private static final double OTHER_ORIGIN = 1000;

  private final Scenario scenario;
  private final double deadline;
  private final LogOptions options;
  private final RunListener listener;
  private final Consumer<String> notices;
  private final EntryParser parser;
  private @Nullable PositionSequence chosen;
  private @Nullable ToleranceTrials trials;
  private boolean hasPlace;
  private @Nullable LogEntry firstWithoutPlace;

  private PositionLogMonitor(
      Scenario scenario,
      double deadline,
      LogOptions options,
      RunListener listener,
      Consumer<String> notices) {
    this.scenario = scenario;
    this.deadline = deadline;
    this.options = options;
    this.listener = listener;
    this.notices = notices;
    parser = new EntryParser(scenario, LogForm.POSITIONS);
  }

  /** The deadline is how long an eventuality may stay open, and may be infinite. */
  public static LogOutcome judge(
      Scenario scenario,
      double deadline,
      LogSource source,
      LogOptions options,
      RunListener listener,
      Consumer<String> notices) {
    PositionLogMonitor judge =
        new PositionLogMonitor(scenario, deadline, options, listener, notices);
    source.read(judge.parser, judge::take);
    if (!judge.hasPlace && judge.firstWithoutPlace != null) {
      throw judge.firstWithoutPlace.error(
          "no row of the log names a place", LogForm.POSITIONS.advice());
    }
    ToleranceTrials trials = requireNonNull(judge.trials);
    trials.end();
    if (scenario.avoidsCollisions()
        && scenario.robots().stream().anyMatch(robot -> robot.world() instanceof ContinuousWorld)) {
      notices.accept(
          "Without a plan, the bodies of robots in a continuous world are not checked for collisions.");
    }
    return new LogOutcome(requireNonNull(judge.chosen).result(), List.of(), trials.advice());
  }

  private void take(LogEntry entry) {
    hasPlace |= !entry.place().isEmpty();
    if (!hasPlace && firstWithoutPlace == null && entry.kind() == LogEntry.Kind.PROGRESS) {
      firstWithoutPlace = entry;
    }
    if (trials == null) {
      BigDecimal origin = origin(entry);
      chosen = new PositionSequence(scenario, deadline, new LogClock(origin, options), listener);
      trials =
          new ToleranceTrials(
              trial(chosen),
              options.tolerance(),
              WIDEST_TRIAL,
              tolerance ->
                  trial(
                      new PositionSequence(
                          scenario,
                          deadline,
                          new LogClock(origin, options.withTolerance(tolerance)),
                          null)));
    }
    trials.take(entry);
  }

  private static ToleranceTrials.Trial trial(PositionSequence sequence) {
    return new ToleranceTrials.Trial(sequence, sequence.clock(), () -> sequence.result().faults());
  }

  private BigDecimal origin(LogEntry first) {
    OptionalDouble unit = TimeUnits.perSecondSince1970(first.time());
    if (unit.orElse(1) > 1 && options.timeScale().isEmpty()) {
      throw first.error(
          "this time is too large to be in the scenario's unit",
          TimeUnits.advice(unit.orElseThrow()));
    }
    boolean isLate = options.scaled(first.time()) > OTHER_ORIGIN;
    boolean setsOut =
        first.kind() == LogEntry.Kind.POSE
            || (first.kind() == LogEntry.Kind.PROGRESS
                && first.place().equals(scenario.robots().get(first.robot()).start()));
    boolean countsFromFirst =
        parser.times().areNumbers()
            ? isLate && (setsOut || unit.isPresent())
            : isLate || setsOut || parser.times().haveDates();
    if (!countsFromFirst && first.time().signum() >= 0) {
      return BigDecimal.ZERO;
    }
    notices.accept("Times count from the earliest row, on line " + first.line().line() + ".");
    return first.time();
  }
}
