package dev.muster.cli.internal.log;

import static java.util.Objects.requireNonNull;

import dev.muster.error.BadInputException;
import dev.muster.error.Problem;
import dev.muster.internal.log.CommitLog;
import dev.muster.internal.text.Suggestions;
import dev.muster.internal.text.Words;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.rules.Instants;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the rows of a log against a scenario and hands them on as events. */
public final class CommitLogReader {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,20}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");
  private static final Pattern STEP = Pattern.compile("(\\d{1,15})(?:\\.0*)?");
  private static final int MOST_PROBLEMS = 20;

  private record TimedRow(BigDecimal time, LogRow row) {}

  private final LogSink sink;
  private final Map<String, Integer> robots = new LinkedHashMap<>();
  private final long[] counters;
  private final double[] lastCommit;
  private final boolean[] failed;
  private @Nullable BigDecimal origin;
  private double now;

  private CommitLogReader(Scenario scenario, LogSink sink) {
    this.sink = sink;
    scenario.robots().forEach(robot -> robots.put(robot.name(), robots.size()));
    counters = new long[robots.size()];
    lastCommit = new double[robots.size()];
    failed = new boolean[robots.size()];
  }

  /** A whole file, for the simulator to play. */
  public static CommitLog read(Path file, Scenario scenario) {
    CommitLog log = new CommitLog(scenario.robots().size());
    read(
        file,
        scenario,
        new LogSink() {
          @Override
          public void commit(double time, int robot, OptionalDouble arrived) {
            log.commit(robot, time);
          }

          @Override
          public void fail(double time, int robot) {
            log.fail(robot, time);
          }

          @Override
          public void deadlock(double time, int robot) {
            log.deadlock(robot, time);
          }

          @Override
          public void end(double time) {
            log.extendTo(time);
          }
        });
    return log;
  }

  /** A file's rows may come in any order, such as one robot's log after another's. */
  public static void read(Path file, Scenario scenario, LogSink sink) {
    List<TimedRow> rows = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    CommitLogReader reader = new CommitLogReader(scenario, sink);
    try (InputStream bytes = Files.newInputStream(file)) {
      LogRows source = new LogRows(file.toString(), bytes);
      for (boolean more = true; more && problems.size() < MOST_PROBLEMS; ) {
        try {
          Optional<LogRow> row = source.next();
          more = row.isPresent();
          row.ifPresent(present -> rows.add(reader.checkForm(present)));
        } catch (BadInputException mistake) {
          problems.addAll(mistake.problems());
        }
      }
    } catch (IOException failure) {
      throw unreadable(file.toString(), failure);
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    rows.sort(Comparator.comparing(TimedRow::time));
    rows.forEach(reader::take);
    reader.finish(file.toString());
  }

  /** Hands on each row as it arrives, so these must come in the order of time. */
  public static void follow(String name, InputStream bytes, Scenario scenario, LogSink sink) {
    CommitLogReader reader = new CommitLogReader(scenario, sink);
    try {
      LogRows source = new LogRows(name, bytes);
      for (Optional<LogRow> row = source.next(); row.isPresent(); row = source.next()) {
        reader.take(reader.checkForm(row.get()));
      }
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
    reader.finish(name);
  }

  private TimedRow checkForm(LogRow row) {
    BigDecimal time = number(row, row.time());
    if (!row.step().equalsIgnoreCase(LogRow.END)) {
      robotOf(row);
      if (Stream.of(LogRow.FAILED, LogRow.DEADLOCKED).noneMatch(row.step()::equalsIgnoreCase)) {
        stepOf(row);
      }
    }
    return new TimedRow(time, row);
  }

  private void take(TimedRow timed) {
    LogRow row = timed.row();
    if (origin == null) {
      // Real clocks do not start at 0: a first row for step 0 says when the run began.
      origin = row.step().matches("0+(\\.0*)?") ? timed.time() : BigDecimal.ZERO;
    }
    double time = sinceOrigin(timed.time());
    if (time < now) {
      throw row.error(
          row.time(),
          "this time is earlier than the one before",
          "Send the rows in the order of time, from the start of the run.");
    }
    now = time;
    if (row.step().equalsIgnoreCase(LogRow.END)) {
      return;
    }
    int robot = robotOf(row);
    if (row.step().equalsIgnoreCase(LogRow.DEADLOCKED)) {
      sink.deadlock(now, robot);
    } else if (!row.step().equalsIgnoreCase(LogRow.FAILED)) {
      commit(row, robot, stepOf(row));
    } else if (!failed[robot]) {
      failed[robot] = true;
      sink.fail(now, robot);
    }
  }

  private void commit(LogRow row, int robot, long step) {
    if (step == 0 && counters[robot] == 0) {
      sink.setOut(now, robot);
    }
    if (step == counters[robot]) {
      return;
    }
    if (failed[robot]) {
      throw row.error(
          row.robot(),
          row.robot() + " commits a step after it has failed",
          "Remove one of the two rows.");
    }
    if (step != counters[robot] + 1) {
      throw row.error(
          "",
          row.robot() + " goes from step " + counters[robot] + " to step " + step,
          "Log every step. The step is the local counter, which goes on counting from lap to lap.");
    }
    if (now <= lastCommit[robot]) {
      throw row.error(
          row.time(),
          row.robot() + " takes no time from step " + counters[robot] + " to step " + step,
          "Log the times with more digits.");
    }
    OptionalDouble arrived =
        row.arrived().isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(sinceOrigin(number(row, row.arrived())));
    if (arrived.isPresent()
        && (arrived.getAsDouble() > now || arrived.getAsDouble() <= lastCommit[robot])) {
      throw row.error(
          row.arrived(),
          "this arrival is not between the robot's last commit and this one",
          "Correct it, or leave it empty.");
    }
    counters[robot] = step;
    lastCommit[robot] = now;
    sink.commit(now, robot, arrived);
  }

  private void finish(String name) {
    if (origin == null) {
      throw new BadInputException(
          name + ": the log has no rows", "Give one row for each commit: time, robot, step.");
    }
    sink.end(now);
  }

  private double sinceOrigin(BigDecimal time) {
    return Instants.nearest(time.subtract(requireNonNull(origin)).doubleValue());
  }

  private int robotOf(LogRow row) {
    Integer robot =
        robots.getOrDefault(row.robot(), robots.get(row.robot().replaceFirst("^'", "")));
    if (robot == null) {
      throw row.error(
          row.robot(),
          "no robot is called " + Words.quote(row.robot()),
          Suggestions.advice(row.robot(), robots.keySet()));
    }
    return robot;
  }

  private static long stepOf(LogRow row) {
    Matcher whole = STEP.matcher(row.step());
    if (!whole.matches()) {
      throw row.error(
          row.step(),
          Words.quote(row.step()) + " is no step",
          "Write the robot's local counter, or \"failed\".");
    }
    return Long.parseLong(whole.group(1));
  }

  private static BigDecimal number(LogRow row, String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw row.error(
          text,
          Words.quote(text) + " is no time",
          text.contains(",")
              ? "Write a decimal point, not a decimal comma."
              : "Write a number, in the plan's unit of time.");
    }
    return new BigDecimal(text);
  }

  private static BadInputException unreadable(String name, IOException failure) {
    return new BadInputException(
        "cannot read "
            + name
            + ": "
            + (failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure.getMessage()),
        "Check the path.");
  }
}
