package dev.muster.cli.internal.shell;

import dev.muster.experiments.Runner;
import dev.muster.unstable.system.ShutdownHook;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.util.OptionalLong;

/** A bar on an interactive terminal; in a log, a line now and then. */
final class ProgressLine {
  private static final int BAR_WIDTH = 30;
  private static final long NANOS_PER_SECOND = 1_000_000_000L;
  static final long BETWEEN_REDRAWS = NANOS_PER_SECOND / 10;
  private static final long BETWEEN_LOG_LINES = 30 * NANOS_PER_SECOND;

  private final Terminal terminal;
  private final OptionalLong expected;
  private final long start = System.nanoTime();
  private long lastShown = start;
  private long done;

  /** For this many runs, if that is known. */
  private ProgressLine(Terminal terminal, OptionalLong expected) {
    this.terminal = terminal;
    this.expected = expected;
  }

  /** A runner that shows its progress, and says how to go on if the process is stopped. */
  @SuppressWarnings("try") // The hook has only to be in place.
  static Runner shownFor(Runner runner, boolean runsToTheEnd, Terminal terminal) {
    return (campaign, first, last, threads, sink) -> {
      ProgressLine progress =
          new ProgressLine(
              terminal, runsToTheEnd ? OptionalLong.of(last - first + 1) : OptionalLong.empty());
      try (ShutdownHook farewell =
          new ShutdownHook(
              () ->
                  terminal.notice("Stopped. The same command with --resume goes on from here."))) {
        runner.runWhile(
            campaign,
            first,
            last,
            threads,
            results -> {
              progress.advance();
              return sink.test(results);
            });
      } finally {
        terminal.status("");
      }
    };
  }

  private void advance() {
    done++;
    long now = System.nanoTime();
    if (now - lastShown < (terminal.isInteractive() ? BETWEEN_REDRAWS : BETWEEN_LOG_LINES)) {
      return;
    }
    lastShown = now;
    String line =
        expected.isPresent()
            ? toward(expected.getAsLong(), now)
            : Words.count(done, "run") + " so far";
    terminal.progress(line);
  }

  private String toward(long total, long now) {
    long secondsLeft =
        Math.round(
            (double) (now - start) / NANOS_PER_SECOND * (double) (total - done) / (double) done);
    int filled = (int) (BAR_WIDTH * done / total);
    String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
    return "%s%s of %s, %s s left"
        .formatted(
            terminal.isInteractive() ? bar : "",
            Numbers.grouped(done),
            Words.count(total, "run"),
            secondsLeft);
  }
}
