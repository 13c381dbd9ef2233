package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.PlannerOptions;
import dev.muster.error.BadInputException;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code muster init}. */
@Command(name = "init", description = "Write a commented scenario to start from.")
public final class InitCommand extends Subcommand {

  @Parameters(arity = "0..1", paramLabel = "PLANNER", description = "Default: counting.")
  private String plannerName = "counting";

  @Option(names = "--out", paramLabel = "FILE", description = "Default: scenario.yaml.")
  private Path out = Path.of("scenario.yaml");

  @Option(
      names = "--schema",
      description = "Also write the JSON Schema, for completion in editors.")
  private boolean withSchema;

  @Mixin private PlannerOptions plannerOptions = new PlannerOptions();

  @Override
  public Integer call() {
    if (plannerName.matches(".*\\.(yaml|yml)")) {
      throw new BadInputException(
          Words.quote(plannerName) + " is a file's name, not a planner's",
          "Write muster init --out " + plannerName + ".");
    }
    if (out.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new BadInputException(
          "--out: a starter is YAML, and " + out + " would be read as JSON",
          "Give a name that ends in .yaml.");
    }
    Map<Path, String> files =
        Starter.files(plannerOptions.planners().get(plannerName), out, withSchema);
    files.forEach(InitCommand::requireNothingLost);
    files.forEach((file, text) -> OutputFile.replace(file, OutputFile.text(text)));
    terminal.notice(
        "Wrote "
            + Words.all(files.keySet().stream().map(Path::toString).toList())
            + ". Next: muster run "
            + out);
    return ExitCode.DONE;
  }

  /** A starter is there to be edited, so even one of Muster's own is the user's by now. */
  private static void requireNothingLost(Path file, String text) {
    try {
      if (Files.exists(file)
          && !Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8))) {
        throw new BadInputException(
            file + " exists already", "Move it away, or give another --out.");
      }
    } catch (IOException failure) {
      throw OutputFile.cannotWrite(file, failure);
    }
  }
}
