package dev.muster.sim.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.error.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a log comes from. */
public final class LogSource {
  private static final int MOST_PROBLEMS = 20;

  private final String name;
  private final @Nullable InputStream stream;
  private final Path file;

  private LogSource(String name, @Nullable InputStream stream, Path file) {
    this.name = name;
    this.stream = stream;
    this.file = file;
  }

  /** A file's rows may come in any order, such as one robot's log after another's. */
  public static LogSource of(Path file) {
    return new LogSource(file.toString(), null, file);
  }

  /** Each row is taken as it arrives, so these must come in the order of time. */
  public static LogSource following(String name, InputStream stream) {
    return new LogSource(name, stream, Path.of(""));
  }

  /** Hands on the entries, of which there is at least one. */
  void read(EntryParser parser, Consumer<LogEntry> sink) {
    try {
      if (stream == null) {
        readSorted(parser, sink);
      } else {
        LogRows rows = rows(stream, parser);
        for (Optional<LogRow> row = rows.next(); row.isPresent(); row = rows.next()) {
          sink.accept(parser.parse(row.get()));
        }
      }
    } catch (IOException failure) {
      throw new BadInputException(
          "cannot read "
              + name
              + ": "
              + (failure instanceof NoSuchFileException
                  ? "there is no such file"
                  : failure.getMessage()),
          "Check that it is the file you meant.");
    }
    if (!parser.hasParsed()) {
      throw new BadInputException(name + ": the log has no rows", parser.form().advice());
    }
  }

  private void readSorted(EntryParser parser, Consumer<LogEntry> sink) throws IOException {
    List<Problem> problems = new ArrayList<>();
    try (InputStream bytes = Files.newInputStream(file);
        SortedEntries entries = new SortedEntries(name)) {
      LogRows rows = rows(bytes, parser);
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

  private LogRows rows(InputStream bytes, EntryParser parser) throws IOException {
    return new LogRows(new LogLines(name, bytes), parser.form(), parser::isRobot);
  }
}
