package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.Terminal;
import dev.muster.cli.internal.store.CampaignFiles;
import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** How a finished campaign is printed. */
final class ResultsOutput {
  private final Terminal terminal;

  @Option(names = "--json", description = "Print results.json instead of the table.")
  private boolean json;

  ResultsOutput(Terminal terminal) {
    this.terminal = terminal;
  }

  void show(Results results, Path directory) {
    terminal.out().print(json ? Reports.json(results) : Reports.table(results));
    terminal.notice("The report is " + directory.resolve(CampaignFiles.REPORT) + ".");
  }
}
