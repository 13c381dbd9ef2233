package dev.muster.cli.internal.shell;

import dev.muster.error.BadInputException;
import dev.muster.experiments.Experiment;
import dev.muster.experiments.Runner;
import dev.muster.reports.results.Claim;
import dev.muster.reports.results.StoppingRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that size a campaign, choose its strategies and resume it. */
public final class CampaignOptions {

  @Option(names = "--runs", paramLabel = "N", description = "Short for --set simulation.runs=N.")
  private @Nullable Integer runs;

  @Option(
      names = "--precision",
      paramLabel = "E",
      description =
          "Run until every 95%% interval is at most this wide, as in 0.01. --runs is then a limit.")
  private @Nullable Double precision;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "Only these strategies, separated by commas. Default: the scenario's.")
  private List<String> strategyNames = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--resume", description = "Go on with the work that was broken off in DIR.")
  private boolean resume;

  @Option(names = "--restart", description = "Discard the work that was broken off in DIR.")
  private boolean restart;

  /** The experiment that the flags describe, with its progress on the terminal. */
  public Experiment experiment(
      ScenarioOptions source, List<Claim> claims, Terminal terminal, Runner runner) {
    if (resume && restart) {
      throw new BadInputException(
          "--resume and --restart contradict each other", "Give one of them.");
    }
    StoppingRule rule = new StoppingRule(precision(), claims);
    Experiment experiment =
        new Experiment(source.file())
            .threads(threads)
            .set(source.overrides().toArray(String[]::new))
            .strategies(strategyNames.toArray(String[]::new))
            .until(rule)
            .unfinished(
                resume
                    ? Experiment.Unfinished.RESUME
                    : restart ? Experiment.Unfinished.RESTART : Experiment.Unfinished.REFUSE)
            .planners(source.planners())
            .notices(terminal::notice)
            .planningProgress(new SearchProgress(terminal, System::nanoTime))
            .runner(ProgressLine.shownFor(runner, !rule.isSequential(), terminal));
    if (runs != null) {
      Flags.requireAtLeast(1, runs, "--runs");
      experiment.runs(runs);
    }
    return experiment;
  }

  /** 1 if none is asked for. */
  public double precision() {
    if (precision == null) {
      return 1;
    }
    Flags.requireBetween(0, 1, precision, "--precision");
    return precision;
  }
}
