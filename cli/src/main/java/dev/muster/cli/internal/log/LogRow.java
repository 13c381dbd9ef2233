package dev.muster.cli.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import java.util.List;
import java.util.function.UnaryOperator;

/** One line of a log, with its fields still text. A field that is absent is empty. */
record LogRow(Location line, String time, String robot, String step, String arrived) {
  /** In place of a step: the robot has failed. */
  static final String FAILED = "failed";

  /** In place of a step: the run is over. */
  static final String DEADLOCKED = "deadlocked";

  static final String END = "end";

  static final List<String> FIELDS = List.of("time", "robot", "step", "arrived");

  static LogRow of(Location line, UnaryOperator<String> field) {
    return new LogRow(
        line,
        field.apply("time"),
        field.apply("robot"),
        field.apply("step"),
        field.apply("arrived"));
  }

  /** An error that underlines this text in the line. */
  BadInputException error(String text, String cause, String advice) {
    int at = text.isEmpty() ? -1 : line.lineText().indexOf(text);
    Location spot =
        at < 0
            ? line
            : new Location(line.source(), line.line(), at + 1, text.length(), line.lineText());
    return new BadInputException(new Problem(spot, "", cause, advice));
  }
}
