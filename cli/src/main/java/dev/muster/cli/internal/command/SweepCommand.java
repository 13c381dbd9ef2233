package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.CampaignOptions;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.cli.internal.shell.Variations;
import dev.muster.experiments.Experiment;
import dev.muster.experiments.FinishedSweep;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code muster sweep}. */
@Command(
    name = "sweep",
    description =
        "Run a scenario for each value of some keys, and name the cheapest strategy at each.")
public final class SweepCommand extends Subcommand {
  @Mixin private ScenarioOptions source = new ScenarioOptions();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=A,B,C",
      description =
          "A key and its values, as in planner.tau=0,1,2. With several, every combination is run.")
  private List<String> variations = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "P",
      description = "The success rate that a strategy must reach. Default: 0.99.")
  private double target = 0.99;

  @Mixin private CampaignOptions options = new CampaignOptions();
  @Mixin private ResultsOutput output = new ResultsOutput();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: muster-results/NAME-sweep.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    Experiment experiment = options.experiment(source, List.of(), terminal, runner);
    variations.forEach(text -> Variations.addTo(experiment, text));
    Path directory = out != null ? out : ScenarioOptions.resultsOf(source.file(), "-sweep");
    FinishedSweep sweep = experiment.sweep(directory, target);
    output.show(sweep, directory, terminal);
    if (sweep.widestInterval() > options.precision()) {
      terminal.notice(
          "The runs ended before the intervals were as narrow as --precision asks. Raise --runs, or leave it out.");
      return ExitCode.LIMIT_REACHED;
    }
    return ExitCode.DONE;
  }
}
