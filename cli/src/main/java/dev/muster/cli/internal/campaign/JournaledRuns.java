package dev.muster.cli.internal.campaign;

import dev.muster.cli.internal.shell.Progress;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.experiments.internal.store.Journal;
import dev.muster.experiments.internal.store.JournalHeader;
import dev.muster.experiments.internal.store.JournalWriter;
import dev.muster.reports.results.StoppingRule;
import dev.muster.reports.results.Tally;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import dev.muster.unstable.system.ShutdownHook;
import dev.muster.unstable.text.Words;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** Simulates the runs that a journal still lacks, and adds them to it. */
final class JournaledRuns {
  private final Terminal terminal;
  private final Runner runner;
  private final int threads;

  JournaledRuns(Terminal terminal, Runner runner, int threads) {
    this.terminal = terminal;
    this.runner = runner;
    this.threads = threads;
  }

  /** Goes on until the journal's last run, or until the rule is met. */
  @SuppressWarnings("try") // The hook has only to be in place.
  void complete(Campaign campaign, Journal journal, StoppingRule rule) {
    Predicate<List<RunResult>> wantsMore =
        rule.isSequential() ? new Tally(campaign, rule)::wantsMoreAfter : results -> true;
    JournalHeader header = journal.header();
    AtomicBoolean open = new AtomicBoolean(true);
    Journal.Extent done = journal.read(results -> open.set(wantsMore.test(results)));
    int first = header.shard().firstRun(header.runs()) + done.runs();
    int last = header.shard().lastRun(header.runs());
    if (done.runs() > 0) {
      terminal.notice("Resuming after " + Words.count(done.runs(), "run") + ".");
    }
    try (ShutdownHook farewell =
            new ShutdownHook(
                () ->
                    terminal.notice("Stopped. The same command with --resume goes on from here."));
        JournalWriter writer = new JournalWriter(journal, done);
        Progress progress =
            new Progress(
                terminal,
                rule.isSequential() ? OptionalLong.empty() : OptionalLong.of(last - first + 1))) {
      if (open.get()) {
        runner.runWhile(
            campaign,
            first,
            last,
            threads,
            results -> {
              writer.accept(results);
              progress.advance();
              return wantsMore.test(results);
            });
      }
    }
  }
}
