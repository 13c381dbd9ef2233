package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.error.BadInputException;
import dev.muster.experiments.FinishedSweep;
import dev.muster.reports.Reports;
import dev.muster.unstable.system.OutputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code muster report}. */
@Command(name = "report", description = "Rebuild the report and the tables from saved results.")
public final class ReportCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "The directory that muster run or muster sweep wrote.")
  private Path directory = Path.of("");

  @Mixin private ResultsOutput output = new ResultsOutput();

  @Override
  public Integer call() {
    if (Files.isRegularFile(directory)) {
      throw new BadInputException(
          directory + " is not a directory", "Give the directory that holds results.json.");
    }
    Optional<FinishedSweep> sweep = FinishedSweep.rebuild(directory);
    if (sweep.isPresent()) {
      output.show(sweep.get(), directory, terminal);
      return ExitCode.DONE;
    }
    Map<String, String> files = Reports.rebuild(directory);
    files.keySet().forEach(name -> OutputFile.requireReplaceable(directory.resolve(name)));
    files.forEach(
        (name, text) -> OutputFile.replace(directory.resolve(name), OutputFile.text(text)));
    output.show(Reports.readJson(directory.resolve("results.json")), directory, terminal);
    return ExitCode.DONE;
  }
}
