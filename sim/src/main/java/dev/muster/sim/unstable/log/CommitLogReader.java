package dev.muster.sim.unstable.log;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.log.CommitLogMonitor;
import dev.muster.sim.internal.log.LogSink;
import dev.muster.sim.run.RobotLog;
import dev.muster.unstable.execution.CommitLog;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Reads a whole commit log, for the simulator to play. */
public final class CommitLogReader implements LogSink {
  private final CommitLog commits;
  private boolean hasProgress;

  private CommitLogReader(int robots) {
    commits = new CommitLog(robots);
  }

  public static CommitLog read(
      RobotLog log, Scenario scenario, Plan plan, Consumer<String> notices) {
    CommitLogReader reader = new CommitLogReader(scenario.robots().size());
    boolean isMusters = CommitLogMonitor.read(scenario, plan, log, notices, reader);
    if (scenario.hasBodies() && !isMusters && !reader.hasProgress) {
      notices.accept(
          "The log has no progress rows, so robots are taken to move at one speed from step to step. Overlaps of their bodies are a guess.");
    }
    return reader.commits;
  }

  @Override
  public void commit(double time, int robot, OptionalDouble arrived) {
    commits.commit(robot, time);
  }

  @Override
  public void progress(double time, int robot, double share) {
    hasProgress = true;
    commits.progress(robot, time, share);
  }

  @Override
  public void arrive(double time, int robot) {
    commits.progress(robot, time, 1);
  }

  @Override
  public void fail(double time, int robot) {
    commits.fail(robot, time);
  }

  @Override
  public void deadlock(double time, int robot) {
    commits.deadlock(robot, time);
  }

  @Override
  public void end(double time) {
    commits.extendTo(time);
  }
}
