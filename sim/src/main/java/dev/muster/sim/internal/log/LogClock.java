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
    if (gap < -log.tolerance()) {
      throw entry.error(
          "this time is earlier than the one before",
          "Send the rows in the order of time, from the start of the run. If the robots' clocks differ, give --tolerance.");
    }
    if (gap > log.tolerance() || (gap > 0 && robotsLast == instant)) {
      instant = time;
    }
    return instant;
  }

  double instant() {
    return instant;
  }
}
