package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.Terminal;
import dev.muster.experiments.FinishedSweep;
import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** How a finished campaign or sweep is printed. */
final class ResultsOutput {

  @Option(names = "--json", description = "Print the results as JSON instead of the table.")
  private boolean json;

  void show(Results results, Path directory, Terminal terminal) {
    show(json ? Reports.json(results) : Reports.table(results), directory, terminal);
  }

  void show(FinishedSweep sweep, Path directory, Terminal terminal) {
    show(json ? sweep.json() : sweep.table(), directory, terminal);
  }

  private void show(String text, Path directory, Terminal terminal) {
    terminal.out().print(text);
    terminal.notice("The report is " + directory.resolve("report.html") + ".");
  }
}
