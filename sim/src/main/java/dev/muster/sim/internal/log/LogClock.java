package dev.muster.sim.internal.log;

import dev.muster.sim.run.RobotLog;
import dev.muster.unstable.execution.Instants;
import java.math.BigDecimal;

/**
 * Turns a log's times into instants of the run. An instant has the time of its first row, and takes
 * in the rows within the tolerance of that one, so that no chain of rows can stretch it.
 */
final class LogClock {
  private final BigDecimal origin;
  private final RobotLog log;
  private double instant;
  private double latestProgress;

  LogClock(BigDecimal origin, RobotLog log) {
    this.origin = origin;
    this.log = log;
  }

  double sinceOrigin(BigDecimal time) {
    return Instants.nearest(log.scaled(time.subtract(origin)));
  }

  /**
   * Moves on to an entry, and gives its instant.
   *
   * @param robotsLast the instant of the robot's last move, which its next one cannot share
   */
  double advance(LogEntry entry, double robotsLast) {
    double time = sinceOrigin(entry.time());
    double gap = Instants.nearest(time - instant);
    requireOrder(entry, time);
    if (gap > log.tolerance() || (gap > 0 && robotsLast == instant)) {
      instant = time;
    }
    return instant;
  }

  /** The time of a progress row, which begins no instant and so cannot split a joint commit. */
  double pass(LogEntry entry) {
    double time = log.scaled(entry.time().subtract(origin));
    requireOrder(entry, Instants.nearest(time));
    latestProgress = Math.max(latestProgress, Instants.nearest(time));
    return time;
  }

  private void requireOrder(LogEntry entry, double time) {
    if (Instants.nearest(time - instant()) < -log.tolerance()) {
      throw entry.error(
          "this time is earlier than the one before",
          "Send the rows in the order of time, from the start of the run. If the robots' clocks differ, give --tolerance.");
    }
  }

  double tolerance() {
    return log.tolerance();
  }

  /** How far the log has come. */
  double instant() {
    return Math.max(instant, latestProgress);
  }
}
