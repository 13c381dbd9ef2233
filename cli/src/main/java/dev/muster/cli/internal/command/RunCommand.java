package dev.muster.cli.internal.command;

import dev.muster.Planning;
import dev.muster.cli.internal.campaign.CampaignOptions;
import dev.muster.cli.internal.campaign.JournaledRuns;
import dev.muster.cli.internal.campaign.Runner;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.PlanSummary;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.cli.internal.store.CampaignFiles;
import dev.muster.cli.internal.store.CampaignLock;
import dev.muster.cli.internal.store.Fingerprint;
import dev.muster.cli.internal.store.Journal;
import dev.muster.cli.internal.store.JournalHeader;
import dev.muster.cli.internal.store.ResultsFolder;
import dev.muster.cli.internal.store.SavedPlan;
import dev.muster.cli.internal.store.Shard;
import dev.muster.error.BadInputException;
import dev.muster.internal.output.OutputFile;
import dev.muster.internal.text.Words;
import dev.muster.planning.PlannedStrategy;
import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.Campaign;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code muster run}. */
@Command(
    name = "run",
    description = "Plan, simulate each strategy, print the comparison and write the report.")
public final class RunCommand implements Callable<Integer> {
  private static final String JOURNAL = "unfinished" + Journal.EXTENSION;

  private final Terminal terminal;
  private final Runner runner;

  @Mixin private ScenarioOptions source;
  @Mixin private CampaignOptions options = new CampaignOptions();
  @Mixin private ResultsOutput output;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: muster-results/NAME.")
  private @Nullable Path out;

  @Option(names = "--resume", description = "Go on with the campaign that was broken off in DIR.")
  private boolean resume;

  @Option(names = "--restart", description = "Discard the campaign that was broken off in DIR.")
  private boolean restart;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only part I of N, for muster merge.")
  private @Nullable String shardText;

  public RunCommand(Terminal terminal, Runner runner) {
    this.terminal = terminal;
    this.runner = runner;
    source = new ScenarioOptions(terminal);
    output = new ResultsOutput(terminal);
  }

  @Override
  @SuppressWarnings("try") // The lock has only to be held.
  public Integer call() {
    if (resume && restart) {
      throw new BadInputException(
          "--resume and --restart contradict each other", "Give one of them.");
    }
    Shard shard = shardText == null ? Shard.WHOLE : Shard.parse(shardText);
    Scenario scenario = source.load(options.overrides());
    List<Strategy> strategies = options.strategies(scenario);
    List<String> names = strategies.stream().map(Strategy::name).toList();
    String fingerprint = Fingerprint.of(scenario, names);
    ResultsFolder folder =
        new ResultsFolder(out != null ? out : ResultsFolder.defaultFor(source.file(), ""));
    folder.requireFree(shardText == null ? CampaignFiles.names(names) : List.of());
    Path journalFile = folder.directory().resolve(shardText == null ? JOURNAL : shard.fileName());
    try (CampaignLock lock = new CampaignLock(journalFile)) {
      Optional<Journal> earlier = earlierJournal(journalFile, fingerprint);
      if (resume
          && earlier.isEmpty()
          && shardText == null
          && folder.finishedCampaign().isPresent()) {
        requireUnchanged(folder.finishedCampaign().get(), fingerprint, folder.directory());
        output.show(
            Reports.readJson(folder.directory().resolve(CampaignFiles.RESULTS)),
            folder.directory());
        return ExitCode.DONE;
      }
      Planning planning = source.planning(scenario);
      Campaign campaign =
          earlier.isPresent()
              ? SavedPlan.campaign(earlier.get().header().plans(), scenario, planning)
              : plan(scenario, strategies, planning);
      int runs = scenario.simulation().runs();
      Journal journal =
          earlier.orElseGet(
              () ->
                  Journal.create(
                      journalFile,
                      JournalHeader.of(campaign, source.file(), fingerprint, runs, shard)));
      new JournaledRuns(terminal, runner, options.threads())
          .complete(campaign, journal, results -> true);
      if (shardText != null) {
        terminal.notice(
            "Shard " + shard + " is in " + journalFile + ". Join all shards with muster merge.");
      } else {
        Results results = CampaignFiles.write(campaign, List.of(journal), folder);
        journal.delete();
        output.show(results, folder.directory());
      }
    }
    return ExitCode.DONE;
  }

  /** The journal to go on with. One with runs in it is never dropped unasked. */
  private Optional<Journal> earlierJournal(Path file, String fingerprint) {
    OutputFile.requireReplaceable(file);
    if (restart || !Files.exists(file)) {
      return Optional.empty();
    }
    Journal journal = Journal.open(file);
    if (resume) {
      requireUnchanged(journal.header().fingerprint(), fingerprint, file);
      return Optional.of(journal);
    }
    int runs = journal.read(results -> {}).runs();
    if (runs > 0) {
      throw new BadInputException(
          file + " holds " + Words.count(runs, "run") + " of an earlier campaign",
          "Add --resume to go on with it or --restart to discard it, or give another --out.");
    }
    return Optional.empty();
  }

  private static void requireUnchanged(String before, String now, Path place) {
    if (!before.equals(now)) {
      throw new BadInputException(
          "cannot resume " + place + ": the scenario, one of its files or a flag has changed",
          "Resume with them as they were, or use --restart in place of --resume.");
    }
  }

  private Campaign plan(Scenario scenario, List<Strategy> strategies, Planning planning) {
    terminal.notice(
        "Planning "
            + Words.quote(scenario.name())
            + " with the "
            + scenario.planner().name()
            + " planner.");
    List<PlannedStrategy> planned = planning.planAll(strategies);
    Set<PlannerSettings> told = new HashSet<>();
    for (PlannedStrategy strategy : planned) {
      PlannerSettings settings = strategy.strategy().planner();
      if (told.add(settings)) {
        terminal.notice(
            strategy.name() + ": " + PlanSummary.of(strategy.plan(), strategy.planningSeconds()));
        planning.shortcomings(settings).forEach(shortcoming -> terminal.notice("  " + shortcoming));
      }
    }
    return new Campaign(scenario, planned);
  }
}
