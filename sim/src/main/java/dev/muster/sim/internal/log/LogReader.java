package dev.muster.sim.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.error.Problem;
import dev.muster.sim.run.RobotLog;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Hands on the entries of a log in the order of time. There is at least one. */
final class LogReader {
  private static final int MOST_PROBLEMS = 20;

  private LogReader() {}

  static void read(RobotLog log, EntryParser parser, Consumer<LogEntry> sink) {
    try {
      if (log.isStream()) {
        LogRows rows =
            new LogRows(
                new LogLines(log.name(), log.open(), parser::comment),
                parser.form(),
                parser::isRobot);
        for (Optional<LogRow> row = rows.next(); row.isPresent(); row = rows.next()) {
          sink.accept(parser.parse(row.get()));
        }
      } else {
        readSorted(log, parser, sink);
      }
    } catch (IOException failure) {
      String why =
          failure instanceof NoSuchFileException ? "there is no such file" : failure.getMessage();
      throw new BadInputException(
          "cannot read " + log.name() + ": " + why, "Check that it is the file you meant.");
    }
    if (!parser.hasParsed()) {
      throw new BadInputException(log.name() + ": the log has no rows", parser.form().advice());
    }
  }

  private static void readSorted(RobotLog log, EntryParser parser, Consumer<LogEntry> sink)
      throws IOException {
    List<Problem> problems = new ArrayList<>();
    try (InputStream bytes = log.open();
        SortedEntries entries = new SortedEntries(log.name())) {
      LogRows rows =
          new LogRows(
              new LogLines(log.name(), bytes, parser::comment), parser.form(), parser::isRobot);
      for (boolean more = true; more && problems.size() < MOST_PROBLEMS; ) {
        Optional<LogEntry> entry = Optional.empty();
        try {
          entry = rows.next().map(parser::parse);
          more = entry.isPresent();
        } catch (BadInputException mistake) {
          problems.addAll(mistake.problems());
          more = rows.hasBegun();
        }
        if (entry.isPresent() && problems.isEmpty()) {
          entries.add(entry.get());
        }
      }
      if (!problems.isEmpty()) {
        throw new BadInputException(problems);
      }
      entries.forEach(sink);
    }
  }
}
