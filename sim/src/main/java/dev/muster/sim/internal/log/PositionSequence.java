package dev.muster.sim.internal.log;

import static java.util.Objects.requireNonNull;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.runs.PositionMonitor;
import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.RunResult;
import dev.muster.unstable.motion.BodyWatch;
import dev.muster.unstable.motion.Geometry;
import dev.muster.unstable.motion.PoseWatch;
import dev.muster.world.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands the entries of a log of positions to a monitor. */
final class PositionSequence implements EntrySink {
  private final Scenario scenario;
  private final LogClock clock;
  private final PositionMonitor monitor;
  private final String[] places;
  private final double[] lastMove;
  private final @Nullable PoseWatch bodies;
  private final BitSet failed = new BitSet();
  private boolean hasPose;
  private @Nullable RunResult result;

  PositionSequence(
      Scenario scenario, double deadline, LogClock clock, @Nullable RunListener listener) {
    this.scenario = scenario;
    this.clock = clock;
    monitor = new PositionMonitor(scenario, deadline, listener);
    places = scenario.robots().stream().map(Robot::start).toArray(String[]::new);
    lastMove = new double[places.length];
    Arrays.fill(lastMove, Double.NaN);
    bodies = scenario.hasBodies() ? new PoseWatch(scenario, true) : null;
    for (int robot = 0; bodies != null && robot < places.length; robot++) {
      Point start =
          Geometry.positionOf(scenario.robots().get(robot).world(), places[robot]).orElseThrow();
      bodies.add(robot, 0, start, places[robot], true);
    }
  }

  @Override
  public void take(LogEntry entry) {
    int robot = entry.robot();
    switch (entry.kind()) {
      case END, DEADLOCKED -> clock.advance(entry, Double.NaN);
      case FAILED -> monitor.fail(clock.advance(entry, lastMove[robot]), robot);
      case ARRIVAL, PROGRESS, POSE -> move(entry, robot);
    }
    if (bodies != null && robot >= 0 && !failed.get(robot)) {
      watch(bodies, entry);
    }
  }

  /** A row that only names a place does not say where the robot's body is. */
  private void watch(PoseWatch watch, LogEntry entry) {
    if (entry.pose() == null) {
      watch.remove(entry.robot(), clock.instant());
      failed.set(entry.robot(), entry.kind() == LogEntry.Kind.FAILED);
    } else {
      hasPose = true;
      watch.add(entry.robot(), clock.instant(), entry.pose(), entry.place(), false);
    }
    report(watch);
  }

  private void report(PoseWatch watch) {
    BodyWatch.Overlap overlap = hasPose ? watch.takeFirstOverlap() : null;
    if (overlap != null && scenario.avoidsCollisions()) {
      monitor.overlap(overlap);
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
    if (bodies != null) {
      bodies.finish();
      report(bodies);
    }
    result =
        monitor.finish(
            clock.instant(), bodies != null && hasPose ? bodies.closestApproach() : Double.NaN);
  }

  /** To be asked after the end. */
  RunResult result() {
    return requireNonNull(result);
  }
}
