package dev.muster.cli.internal.command;

import dev.muster.cli.internal.shell.CampaignOptions;
import dev.muster.cli.internal.shell.ClaimOptions;
import dev.muster.cli.internal.shell.ExitCode;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.error.BadInputException;
import dev.muster.experiments.Experiment;
import dev.muster.reports.results.Claim;
import dev.muster.reports.results.Decision;
import dev.muster.reports.results.Results;
import dev.muster.unstable.text.Words;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code muster run}. */
@Command(
    name = "run",
    description = "Plan, simulate each strategy, print the comparison and write the report.")
public final class RunCommand extends Subcommand {
  @Mixin private ScenarioOptions source = new ScenarioOptions();
  @Mixin private CampaignOptions options = new CampaignOptions();
  @Mixin private ClaimOptions claims = new ClaimOptions();
  @Mixin private ResultsOutput output = new ResultsOutput();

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

  @Override
  public Integer call() {
    Experiment experiment = options.experiment(source, claims.claims(), terminal, runner);
    Path directory = out != null ? out : ScenarioOptions.resultsOf(source.file(), "");
    if (shardText != null) {
      runShard(experiment, directory, shardText.strip());
      return ExitCode.DONE;
    }
    Results results = experiment.run(directory);
    output.show(results, directory, terminal);
    return exitCode(results);
  }

  private void runShard(Experiment experiment, Path directory, String shard) {
    Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(shard);
    if (!parts.matches()) {
      throw new BadInputException(
          "--shard: " + Words.quote(shard) + " is no shard", "Write I/N, as in 3/8.");
    }
    Path file =
        experiment.runShard(
            directory, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    terminal.notice("Shard " + shard + " is in " + file + ". Join all shards with muster merge.");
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
}
