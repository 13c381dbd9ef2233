package dev.muster.cli.internal.shell;

import dev.muster.internal.text.Numbers;
import dev.muster.internal.text.Words;

/** A bar on an interactive terminal; in a log, a line now and then. */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final long NANOS_PER_SECOND = 1_000_000_000L;
  private static final long BETWEEN_REDRAWS = NANOS_PER_SECOND / 10;
  private static final long BETWEEN_LOG_LINES = 30 * NANOS_PER_SECOND;

  private final Terminal terminal;
  private final long total;
  private final long start = System.nanoTime();
  private long lastShown = start;
  private long done;

  /** For this many runs at most. */
  public Progress(Terminal terminal, long total) {
    this.terminal = terminal;
    this.total = total;
  }

  public void advance() {
    done++;
    long now = System.nanoTime();
    if (now - lastShown < (terminal.isInteractive() ? BETWEEN_REDRAWS : BETWEEN_LOG_LINES)) {
      return;
    }
    lastShown = now;
    long secondsLeft =
        Math.round(
            (double) (now - start) / NANOS_PER_SECOND * (double) (total - done) / (double) done);
    String counts =
        "%s of %s, %d s left"
            .formatted(Numbers.grouped(done), Words.count(total, "run"), secondsLeft);
    if (terminal.isInteractive()) {
      int filled = (int) (BAR_WIDTH * done / total);
      terminal.status("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + counts);
    } else {
      terminal.notice(counts);
    }
  }

  @Override
  public void close() {
    terminal.status("");
  }
}
