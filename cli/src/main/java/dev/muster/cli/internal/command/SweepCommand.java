package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.CampaignOptions;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.cli.internal.shell.Variations;
import dev.muster.experiments.Experiment;
import dev.muster.experiments.FinishedSweep;
import dev.muster.experiments.Runner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code muster sweep}. */
@Command(
    name = "sweep",
    description =
        "Run a scenario for each value of some keys, and name the cheapest strategy at each.")
public final class SweepCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Runner runner;
  @Mixin private ScenarioOptions source;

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
  @Mixin private ResultsOutput output;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: muster-results/NAME-sweep.")
  private @Nullable Path out;

  public SweepCommand(Terminal terminal, Runner runner) {
    this.terminal = terminal;
    this.runner = runner;
    source = new ScenarioOptions(terminal);
    output = new ResultsOutput(terminal);
  }

  @Override
  public Integer call() {
    Experiment experiment = options.experiment(source, List.of(), terminal, runner);
    variations.forEach(text -> Variations.addTo(experiment, text));
    Path directory = out != null ? out : ScenarioOptions.resultsOf(source.file(), "-sweep");
    FinishedSweep sweep = experiment.sweep(directory, target);
    output.show(sweep, directory);
    if (sweep.widestInterval() > options.precision()) {
      terminal.notice(
          "The runs ended before the intervals were as narrow as --precision asks. Raise --runs, or leave it out.");
      return ExitCode.LIMIT_REACHED;
    }
    return ExitCode.DONE;
  }
}
