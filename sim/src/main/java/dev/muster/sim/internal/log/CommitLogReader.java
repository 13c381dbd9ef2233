package dev.muster.sim.internal.log;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.CommitLog;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a log of the steps that robots commit along a plan. */
public final class CommitLogReader {
  /** Is told when the run began, and gives what takes the entries. */
  interface Start {
    EntrySink at(BigDecimal origin, boolean isGuessed);
  }

  private final LogOpening opening;
  private final Start start;
  private @Nullable EntrySink sink;

  private CommitLogReader(LogOpening opening, Start start) {
    this.opening = opening;
    this.start = start;
  }

  /** A whole log, for the simulator to play. */
  public static CommitLog read(
      LogSource source,
      Scenario scenario,
      Plan plan,
      LogOptions options,
      Consumer<String> notices) {
    CommitLog log = new CommitLog(scenario.robots().size());
    LogSink filling =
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
        };
    read(
        source,
        scenario,
        plan,
        options,
        notices,
        (origin, isGuessed) ->
            new CommitSequence(scenario, new LogClock(origin, options), filling));
    return log;
  }

  static void read(
      LogSource source,
      Scenario scenario,
      Plan plan,
      LogOptions options,
      Consumer<String> notices,
      Start start) {
    EntryParser parser = new EntryParser(scenario, LogForm.COMMITS);
    CommitLogReader reader =
        new CommitLogReader(
            new LogOpening(scenario, plan, options, parser.times()),
            (origin, isGuessed) -> {
              if (isGuessed) {
                notices.accept(
                    "The log does not say when the run began, so its first step is taken to last as planned. A row for step 0 would say it.");
              }
              return start.at(origin, isGuessed);
            });
    source.read(parser, reader::take);
    reader.begin().end();
  }

  private void take(LogEntry entry) {
    if (sink != null) {
      sink.take(entry);
    } else {
      opening.add(entry);
      if (opening.isComplete()) {
        begin();
      }
    }
  }

  private EntrySink begin() {
    if (sink == null) {
      opening.requirePlansUnit();
      sink = start.at(opening.origin(), opening.guessesOrigin());
      opening.entries().forEach(sink::take);
    }
    return sink;
  }
}
