package dev.muster.cli.internal.command;

import dev.muster.Planning;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.PlannerOptions;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.error.BadInputException;
import dev.muster.experiments.internal.store.CampaignFiles;
import dev.muster.experiments.internal.store.Fingerprint;
import dev.muster.experiments.internal.store.Journal;
import dev.muster.experiments.internal.store.JournalHeader;
import dev.muster.experiments.internal.store.ResultsFolder;
import dev.muster.experiments.internal.store.SavedPlan;
import dev.muster.experiments.internal.store.Shards;
import dev.muster.reports.results.StoppingRule;
import dev.muster.scenario.Scenario;
import dev.muster.sim.Campaign;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code muster merge}. */
@Command(name = "merge", description = "Join the shards of a campaign into its results and report.")
public final class MergeCommand implements Callable<Integer> {
  private final Terminal terminal;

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

  @Mixin private ResultsOutput output;
  @Mixin private PlannerOptions plannerOptions = new PlannerOptions();

  public MergeCommand(Terminal terminal) {
    this.terminal = terminal;
    output = new ResultsOutput(terminal);
  }

  @Override
  public Integer call() {
    List<Journal> shards = Shards.collect(places);
    JournalHeader header = shards.get(0).header();
    Path file = scenarioFile != null ? scenarioFile : locate(header);
    Scenario scenario = ScenarioOptions.load(file, header.overrides(), plannerOptions.planners());
    if (!Fingerprint.of(scenario, header.strategyNames()).equals(header.fingerprint())) {
      throw new BadInputException(
          file + " has changed since the shards ran",
          "Give the scenario as it was, with --scenario.");
    }
    ResultsFolder folder =
        new ResultsFolder(out != null ? out : ResultsFolder.defaultFor(file, ""));
    CampaignFiles.requireRoom(folder, scenario, header.strategyNames());
    Campaign campaign =
        SavedPlan.campaign(
            header.plans(),
            scenario,
            new Planning(scenario, plannerOptions.planners(), terminal::notice));
    output.show(
        CampaignFiles.write(campaign, StoppingRule.NONE, shards, folder), folder.directory());
    return ExitCode.DONE;
  }

  private static Path locate(JournalHeader header) {
    Path named = Path.of(header.scenario());
    Path whereItWas = Path.of(header.directory()).resolve(named);
    boolean sameDirectory = Path.of(header.directory()).equals(Path.of("").toAbsolutePath());
    return !sameDirectory && Files.exists(whereItWas) ? whereItWas : named;
  }
}
