package dev.muster.cli.internal.campaign;

import dev.muster.Planning;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.experiments.internal.store.CampaignFiles;
import dev.muster.experiments.internal.store.CampaignLock;
import dev.muster.experiments.internal.store.Fingerprint;
import dev.muster.experiments.internal.store.Journal;
import dev.muster.experiments.internal.store.JournalHeader;
import dev.muster.experiments.internal.store.ResultsFolder;
import dev.muster.experiments.internal.store.SavedPlan;
import dev.muster.experiments.internal.store.Shard;
import dev.muster.planning.PlannedStrategy;
import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StoppingRule;
import dev.muster.scenario.Scenario;
import dev.muster.sim.Campaign;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Takes a campaign from its scenario to its files, through a journal that lets it be resumed.
 *
 * @param scenarioFile as the user named it
 */
public record CampaignJob(
    Terminal terminal, Runner runner, CampaignOptions options, Path scenarioFile) {
  /** Supplies the plans only if there are no saved ones. */
  public record Task(
      Scenario scenario,
      List<String> strategies,
      StoppingRule rule,
      Planning planning,
      Supplier<List<PlannedStrategy>> plans) {
    String fingerprint() {
      return Fingerprint.of(
          scenario,
          rule.isSequential()
              ? Stream.concat(strategies.stream(), Fingerprint.partsOf(rule).stream()).toList()
              : strategies);
    }
  }

  /** Simulates whatever the folder lacks of the campaign, and writes its results. */
  @SuppressWarnings("try") // The lock has only to be held.
  public Results run(Task task, ResultsFolder folder) {
    CampaignFiles.requireRoom(folder, task.scenario(), task.strategies());
    Path file = folder.journal();
    try (CampaignLock lock = new CampaignLock(file)) {
      if (options.resumes() && !Files.exists(file) && folder.finishedCampaign().isPresent()) {
        Fingerprint.requireUnchanged(
            folder.finishedCampaign().get(), task.fingerprint(), folder.directory());
        return Reports.readJson(folder.directory().resolve(CampaignFiles.RESULTS));
      }
      Simulated simulated = simulate(task, file, Shard.WHOLE);
      Results results =
          CampaignFiles.write(
              simulated.campaign(), task.rule(), List.of(simulated.journal()), folder);
      simulated.journal().delete();
      return results;
    }
  }

  /** Simulates one part of the campaign, and gives the file that holds it. */
  @SuppressWarnings("try") // The lock has only to be held.
  public Path runShard(Task task, ResultsFolder folder, Shard shard) {
    Path file = folder.directory().resolve(shard.fileName());
    try (CampaignLock lock = new CampaignLock(file)) {
      return simulate(task, file, shard).journal().file();
    }
  }

  private record Simulated(Campaign campaign, Journal journal) {}

  private Simulated simulate(Task task, Path file, Shard shard) {
    Scenario scenario = task.scenario();
    String fingerprint = task.fingerprint();
    Optional<Journal> earlier = earlierJournal(file, fingerprint);
    Campaign campaign =
        earlier.isPresent()
            ? SavedPlan.campaign(earlier.get().header().plans(), scenario, task.planning())
            : new Campaign(scenario, task.plans().get());
    Journal journal =
        earlier.orElseGet(
            () ->
                Journal.create(
                    file,
                    JournalHeader.of(
                        campaign, scenarioFile, fingerprint, scenario.simulation().runs(), shard)));
    new JournaledRuns(terminal, runner, options.threads()).complete(campaign, journal, task.rule());
    return new Simulated(campaign, journal);
  }

  /** The journal to go on with. One with runs in it is never dropped unasked. */
  private Optional<Journal> earlierJournal(Path file, String fingerprint) {
    OutputFile.requireReplaceable(file);
    if (options.restarts() || !Files.exists(file)) {
      return Optional.empty();
    }
    Journal journal = Journal.open(file);
    if (options.resumes()) {
      Fingerprint.requireUnchanged(journal.header().fingerprint(), fingerprint, file);
      return Optional.of(journal);
    }
    int runs = journal.read(results -> {}).runs();
    if (runs > 0) {
      throw CampaignOptions.unfinished(
          file + " holds " + Words.count(runs, "run") + " of an earlier campaign");
    }
    return Optional.empty();
  }
}
