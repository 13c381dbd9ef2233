package dev.muster.cli.internal.command;

import dev.muster.Planning;
import dev.muster.cli.internal.campaign.CampaignJob;
import dev.muster.cli.internal.campaign.CampaignOptions;
import dev.muster.cli.internal.campaign.ClaimOptions;
import dev.muster.cli.internal.campaign.Runner;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.PlanNotice;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.error.BadInputException;
import dev.muster.experiments.internal.store.ResultsFolder;
import dev.muster.experiments.internal.store.Shard;
import dev.muster.planning.PlannedStrategy;
import dev.muster.reports.results.Claim;
import dev.muster.reports.results.Decision;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StoppingRule;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.unstable.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
  private final Terminal terminal;
  private final Runner runner;
  @Mixin private ScenarioOptions source;
  @Mixin private CampaignOptions options = new CampaignOptions();
  @Mixin private ClaimOptions claims = new ClaimOptions();
  @Mixin private ResultsOutput output;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: muster-results/NAME.")
  private @Nullable Path out;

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
  public Integer call() {
    Optional<Shard> shard = Optional.ofNullable(shardText).map(Shard::parse);
    Scenario scenario = source.load(options.overrides(source, claims.hasClaims()));
    List<Strategy> strategies = claims.withClaimed(options.strategies(scenario), scenario);
    List<String> names = strategies.stream().map(Strategy::name).toList();
    StoppingRule rule = new StoppingRule(options.precision(), claims.claims(names));
    if (shard.isPresent() && rule.isSequential()) {
      throw new BadInputException(
          "--shard needs a number of runs that is known beforehand",
          "Leave out --precision and --require.");
    }
    Planning planning = source.planning(scenario);
    CampaignJob job = new CampaignJob(terminal, runner, options, source.file());
    CampaignJob.Task task =
        new CampaignJob.Task(
            scenario, names, rule, planning, () -> plan(scenario, strategies, planning));
    ResultsFolder folder =
        new ResultsFolder(out != null ? out : ResultsFolder.defaultFor(source.file(), ""));
    if (shard.isPresent()) {
      Path file = job.runShard(task, folder, shard.get());
      terminal.notice(
          "Shard " + shard.get() + " is in " + file + ". Join all shards with muster merge.");
      return ExitCode.DONE;
    }
    Results results = job.run(task, folder);
    output.show(results, folder.directory());
    return exitCode(results);
  }

  private int exitCode(Results results) {
    if (results.decisions().stream()
        .anyMatch(decision -> decision.answer() == Claim.Answer.REJECTED)) {
      return ExitCode.CHECK_FAILED;
    }
    if (results.isPreciseEnough() && results.decisions().stream().noneMatch(Decision::isOpen)) {
      return ExitCode.DONE;
    }
    terminal.notice(
        "The runs ended before the question was settled. Raise --runs, or leave it out.");
    return ExitCode.LIMIT_REACHED;
  }

  private List<PlannedStrategy> plan(
      Scenario scenario, List<Strategy> strategies, Planning planning) {
    terminal.notice(
        "Planning "
            + Words.quote(scenario.name())
            + " with the "
            + scenario.planner().name()
            + " planner.");
    List<PlannedStrategy> planned = planning.planAll(strategies);
    PlanNotice.announce(planned, planning, terminal);
    return planned;
  }
}
