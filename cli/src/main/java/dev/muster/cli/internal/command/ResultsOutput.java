package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.Terminal;
import dev.muster.experiments.FinishedSweep;
import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** How a finished campaign or sweep is printed. */
final class ResultsOutput {
  private final Terminal terminal;

  @Option(names = "--json", description = "Print the results as JSON instead of the table.")
  private boolean json;

  ResultsOutput(Terminal terminal) {
    this.terminal = terminal;
  }

  void show(Results results, Path directory) {
    show(json ? Reports.json(results) : Reports.table(results), directory);
  }

  void show(FinishedSweep sweep, Path directory) {
    show(json ? sweep.json() : sweep.table(), directory);
  }

  private void show(String text, Path directory) {
    terminal.out().print(text);
    terminal.notice("The report is " + directory.resolve("report.html") + ".");
  }
}
