package dev.muster.cli.internal.shell;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * How a long search for a plan stands: a status on an interactive terminal, in a log a line now and
 * then.
 */
final class SearchProgress implements Consumer<String> {
  private static final long BEFORE_FIRST_STATUS = TimeUnit.SECONDS.toNanos(1);
  private static final long BETWEEN_LOG_LINES = TimeUnit.SECONDS.toNanos(10);

  private final Terminal terminal;
  private final LongSupplier nanoTime;
  private boolean searching;
  private long due;

  SearchProgress(Terminal terminal, LongSupplier nanoTime) {
    this.terminal = terminal;
    this.nanoTime = nanoTime;
  }

  /** An empty state ends the search. */
  @Override
  public synchronized void accept(String state) {
    long now = nanoTime.getAsLong();
    boolean interactive = terminal.isInteractive();
    if (state.isEmpty()) {
      searching = false;
      terminal.status("");
    } else if (!searching) {
      searching = true;
      due = now + (interactive ? BEFORE_FIRST_STATUS : BETWEEN_LOG_LINES);
    } else if (now - due >= 0) {
      due = now + (interactive ? ProgressLine.BETWEEN_REDRAWS : BETWEEN_LOG_LINES);
      terminal.progress("Planning: " + state);
    }
  }
}
