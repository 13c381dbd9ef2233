package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.PlannerOptions;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.experiments.Experiment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code muster merge}. */
@Command(name = "merge", description = "Join the shards of a campaign into its results and report.")
public final class MergeCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Directories that hold shards, or the shards' files.")
  private List<Path> places = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: muster-results/NAME.")
  private @Nullable Path out;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "The scenario, if it is no longer where the shards found it.")
  private @Nullable Path scenarioFile;

  @Mixin private ResultsOutput output = new ResultsOutput();
  @Mixin private PlannerOptions plannerOptions = new PlannerOptions();

  @Override
  public Integer call() {
    Path file = scenarioFile != null ? scenarioFile : Experiment.scenarioOf(places);
    Path directory = out != null ? out : ScenarioOptions.resultsOf(file, "");
    Experiment experiment =
        new Experiment(file).planners(plannerOptions.planners()).notices(terminal::notice);
    output.show(experiment.merge(places, directory), directory, terminal);
    return ExitCode.DONE;
  }
}
