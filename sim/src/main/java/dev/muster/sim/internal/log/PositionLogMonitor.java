package dev.muster.sim.internal.log;

import static java.util.Objects.requireNonNull;

import dev.muster.scenario.Scenario;
import dev.muster.sim.run.LogOutcome;
import dev.muster.sim.run.RobotLog;
import dev.muster.sim.run.RunListener;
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
  private final RobotLog log;
  private final RunListener listener;
  private final Consumer<String> notices;
  private final EntryParser parser;

  private @Nullable ToleranceTrials trials;
  private boolean hasPlace;
  private @Nullable LogEntry firstWithoutPlace;

  public PositionLogMonitor(
      Scenario scenario,
      double deadline,
      RobotLog log,
      RunListener listener,
      Consumer<String> notices) {
    this.scenario = scenario;
    this.deadline = deadline;
    this.log = log;
    this.listener = listener;
    this.notices = notices;
    parser = new EntryParser(scenario, LogForm.POSITIONS);
  }

  public LogOutcome judge() {
    LogReader.read(log, parser, this::take);
    if (!hasPlace && firstWithoutPlace != null) {
      throw firstWithoutPlace.error("no row of the log names a place", LogForm.POSITIONS.advice());
    }
    requireNonNull(trials).end();
    if (scenario.avoidsCollisions()
        && scenario.robots().stream().anyMatch(robot -> robot.world() instanceof ContinuousWorld)) {
      notices.accept(
          "Without a plan, the bodies of robots in a continuous world are not checked for collisions.");
    }
    return trials.outcome(List.of());
  }

  private void take(LogEntry entry) {
    hasPlace |= !entry.place().isEmpty();
    if (!hasPlace && firstWithoutPlace == null && entry.kind() == LogEntry.Kind.ARRIVAL) {
      firstWithoutPlace = entry;
    }
    if (trials == null) {
      trials = new ToleranceTrials(origin(entry), log, WIDEST_TRIAL, this::trial);
    }
    trials.take(entry);
  }

  private ToleranceTrials.Trial trial(LogClock clock, boolean isChosen) {
    PositionSequence sequence =
        new PositionSequence(scenario, deadline, clock, isChosen ? listener : null);
    return new ToleranceTrials.Trial(sequence, clock, sequence::result);
  }

  private BigDecimal origin(LogEntry first) {
    OptionalDouble unit = TimeUnits.perSecondSince1970(first.time());
    if (unit.orElse(1) > 1 && log.timeScale().isEmpty()) {
      throw first.error(
          "this time is too large to be in the scenario's unit",
          TimeUnits.advice(unit.orElseThrow()));
    }
    boolean isLate = log.scaled(first.time()) > OTHER_ORIGIN;
    boolean setsOut =
        first.kind() == LogEntry.Kind.POSE
            || (first.kind() == LogEntry.Kind.ARRIVAL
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
