package dev.muster.sim.internal.log;

import dev.muster.sim.internal.log.LogEntry.Kind;
import java.util.List;

/** The two kinds of log: of steps along a plan, and of places or poses. */
enum LogForm {
  COMMITS(LogField.STEP, "A log has the columns time, robot and step, as in 2.5,r1,3."),
  POSITIONS(
      LogField.AT,
      "A log of positions has the columns time, robot and at, or time, robot, x and y.");

  private final LogField value;
  private final String advice;

  LogForm(LogField value, String advice) {
    this.value = value;
    this.advice = advice;
  }

  /** The field that says how far a robot has come. */
  LogField value() {
    return value;
  }

  /** Those whose name may stand in place of that field. */
  List<Kind> events() {
    return this == COMMITS
        ? List.of(Kind.END, Kind.FAILED, Kind.DEADLOCKED)
        : List.of(Kind.END, Kind.FAILED);
  }

  String advice() {
    return advice;
  }
}
