package dev.muster.sim.internal.log;

import dev.muster.scenario.Scenario;
import java.util.OptionalDouble;

/** Checks that the entries of a log follow on from each other, and hands them on as events. */
final class CommitSequence implements EntrySink {
  private final Scenario scenario;
  private final LogClock clock;
  private final LogSink sink;
  private final long[] counters;
  private final double[] lastCommit;
  private final boolean[] failed;

  CommitSequence(Scenario scenario, LogClock clock, LogSink sink) {
    this.scenario = scenario;
    this.clock = clock;
    this.sink = sink;
    counters = new long[scenario.robots().size()];
    lastCommit = new double[counters.length];
    failed = new boolean[counters.length];
  }

  @Override
  public void take(LogEntry entry) {
    int robot = entry.robot();
    switch (entry.kind()) {
      case END -> clock.advance(entry, Double.NaN);
      case DEADLOCKED -> sink.deadlock(clock.advance(entry, Double.NaN), robot);
      case FAILED -> {
        double now = clock.advance(entry, lastCommit[robot]);
        if (!failed[robot]) {
          failed[robot] = true;
          sink.fail(now, robot);
        }
      }
      case PROGRESS, POSE -> {
        if (entry.step() == counters[robot]) {
          sink.repeat(clock.advance(entry, Double.NaN), robot, entry.step());
        } else {
          commit(entry, robot, clock.advance(entry, lastCommit[robot]));
        }
      }
    }
  }

  private void commit(LogEntry entry, int robot, double now) {
    String name = scenario.robots().get(robot).name();
    long step = entry.step();
    if (failed[robot]) {
      throw entry.error(
          name + " commits a step after it has failed", "Remove one of the two rows.");
    }
    if (step != counters[robot] + 1) {
      throw entry.error(
          name + " goes from step " + counters[robot] + " to step " + step,
          "Log every step. The step is the local counter, which goes on counting from lap to lap.");
    }
    if (now <= lastCommit[robot]) {
      throw entry.error(
          name + " takes no time from step " + counters[robot] + " to step " + step,
          "Log the times with more digits.");
    }
    OptionalDouble arrived = OptionalDouble.empty();
    if (entry.arrived() != null) {
      double arrival = clock.sinceOrigin(entry.arrived());
      if (arrival > clock.sinceOrigin(entry.time()) || arrival <= lastCommit[robot]) {
        throw entry.error(
            "this arrival is not between the robot's last commit and this one",
            "Correct it, or leave it empty.");
      }
      arrived = OptionalDouble.of(Math.min(arrival, now));
    }
    counters[robot] = step;
    lastCommit[robot] = now;
    sink.commit(now, robot, arrived);
  }

  @Override
  public void end() {
    sink.end(clock.instant());
  }
}
