package dev.muster.sim.internal.log;

import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.Instants;
import java.util.OptionalDouble;

/** Checks that the entries of a log follow on from each other, and hands them on as events. */
final class CommitSequence implements EntrySink {
  private final Scenario scenario;
  private final LogClock clock;
  private final LogSink sink;
  private final long[] counters;
  private final double[] lastCommit;
  private final boolean[] failed;

  /** By robot: the share of its present way that it has done, and when that was last said. */
  private final double[] shares;

  private final double[] lastProgress;

  CommitSequence(Scenario scenario, LogClock clock, LogSink sink) {
    this.scenario = scenario;
    this.clock = clock;
    this.sink = sink;
    counters = new long[scenario.robots().size()];
    lastCommit = new double[counters.length];
    failed = new boolean[counters.length];
    shares = new double[counters.length];
    lastProgress = new double[counters.length];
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
      case PROGRESS -> progress(entry, robot, clock.pass(entry));
      case ARRIVAL, POSE -> {
        if (entry.step() == counters[robot]) {
          sink.repeat(clock.advance(entry, Double.NaN), robot, entry.step());
        } else {
          commit(entry, robot, clock.advance(entry, lastCommit[robot]));
        }
      }
    }
  }

  private void progress(LogEntry entry, int robot, double time) {
    // Rows of one time may come in any order.
    boolean isOvertaken =
        entry.step() == counters[robot] - 1
            && Instants.nearest(time - lastCommit[robot]) <= clock.tolerance();
    if (failed[robot]
        || isOvertaken
        || (entry.step() == counters[robot]
            && entry.share() < shares[robot]
            && time == lastProgress[robot])) {
      return;
    }
    String name = scenario.robots().get(robot).name();
    if (entry.step() != counters[robot]) {
      throw entry.error(
          name
              + " is on its way from step "
              + entry.step()
              + ", but its last commit is of step "
              + counters[robot],
          "Log every commit, as a whole step, before the progress that follows it.");
    }
    if (entry.share() < shares[robot]) {
      throw entry.error(
          name + " goes back on its way from step " + entry.step(),
          "Log the furthest that the robot has come.");
    }
    shares[robot] = entry.share();
    lastProgress[robot] = Math.max(lastProgress[robot], time);
    sink.progress(lastProgress[robot], robot, entry.share());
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
      if (shares[robot] < 1
          && Instants.nearest(lastProgress[robot] - arrival) > clock.tolerance()) {
        throw entry.error(
            "this arrival is earlier than a row in which " + name + " is still on its way",
            "Correct it, or leave it empty.");
      }
      arrived = OptionalDouble.of(Math.min(arrival, now));
      if (shares[robot] < 1 && arrival < now) {
        sink.arrive(Math.max(arrival, lastProgress[robot]), robot);
      }
    }
    shares[robot] = 0;
    lastProgress[robot] = now;
    counters[robot] = step;
    lastCommit[robot] = now;
    sink.commit(now, robot, arrived);
  }

  @Override
  public void end() {
    sink.end(clock.instant());
  }
}
