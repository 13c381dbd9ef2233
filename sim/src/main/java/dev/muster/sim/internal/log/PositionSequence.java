package dev.muster.sim.internal.log;

import static java.util.Objects.requireNonNull;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.runs.PositionMonitor;
import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.RunResult;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands the entries of a log of positions to a monitor. */
final class PositionSequence implements EntrySink {
  private final Scenario scenario;
  private final LogClock clock;
  private final PositionMonitor monitor;
  private final String[] places;
  private final double[] lastMove;
  private @Nullable RunResult result;

  PositionSequence(
      Scenario scenario, double deadline, LogClock clock, @Nullable RunListener listener) {
    this.scenario = scenario;
    this.clock = clock;
    monitor = new PositionMonitor(scenario, deadline, listener);
    places = scenario.robots().stream().map(Robot::start).toArray(String[]::new);
    lastMove = new double[places.length];
    Arrays.fill(lastMove, Double.NaN);
  }

  @Override
  public void take(LogEntry entry) {
    int robot = entry.robot();
    switch (entry.kind()) {
      case END, DEADLOCKED -> clock.advance(entry, Double.NaN);
      case FAILED -> monitor.fail(clock.advance(entry, lastMove[robot]), robot);
      case ARRIVAL, PROGRESS, POSE -> move(entry, robot);
    }
  }

  private void move(LogEntry entry, int robot) {
    boolean stays = entry.place().equals(places[robot]);
    double now = clock.advance(entry, stays ? Double.NaN : lastMove[robot]);
    // How often poses are sampled must not change the letters.
    if (stays && entry.kind() == LogEntry.Kind.POSE) {
      monitor.advanceTo(now);
      return;
    }
    if (!stays && now == lastMove[robot]) {
      throw entry.error(
          scenario.robots().get(robot).name() + " is in two places at one time",
          "Log the times with more digits.");
    }
    places[robot] = entry.place();
    lastMove[robot] = stays ? lastMove[robot] : now;
    monitor.move(now, robot, Optional.of(entry.place()).filter(place -> !place.isEmpty()));
  }

  @Override
  public void end() {
    result = monitor.finish(clock.instant());
  }

  /** To be asked after the end. */
  RunResult result() {
    return requireNonNull(result);
  }
}
