package dev.muster.sim;

import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.log.CommitLogMonitor;
import dev.muster.sim.internal.log.PositionLogMonitor;
import dev.muster.sim.run.LogOutcome;
import dev.muster.sim.run.RobotLog;
import dev.muster.sim.run.RunListener;
import dev.muster.unstable.check.WorldCheck;
import java.util.Optional;
import java.util.function.Consumer;

/** Judges logs from real robots against a mission, with the monitors of the simulator. */
public final class LogMonitor {
  private final Scenario scenario;
  private final RunListener listener;
  private final Consumer<String> notices;

  /** Notices go to standard error. */
  public LogMonitor(Scenario scenario) {
    this(scenario, new RunListener() {}, System.err::println);
  }

  /** The listener hears of each fault as soon as a later row shows that its instant is complete. */
  public LogMonitor(Scenario scenario, RunListener listener, Consumer<String> notices) {
    this.scenario = scenario;
    this.listener = listener;
    this.notices = notices;
  }

  /** Rows of time, robot and step, from robots that follow this plan. */
  public LogOutcome commits(RobotLog log, Plan plan) {
    return CommitLogMonitor.judge(
        scenario, WorldCheck.check(scenario, plan), log, listener, notices, Optional.empty());
  }

  /**
   * Rows of time, robot and place or pose, with no plan.
   *
   * @param deadline how long an eventuality may stay open; may be infinite
   */
  public LogOutcome positions(RobotLog log, double deadline) {
    if (!(deadline > 0)) {
      throw new BadInputException("--deadline is " + deadline, "Give a time above 0.");
    }
    return new PositionLogMonitor(scenario, deadline, log, listener, notices).judge();
  }
}
