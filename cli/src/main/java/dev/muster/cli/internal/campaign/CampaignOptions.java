package dev.muster.cli.internal.campaign;

import dev.muster.cli.internal.shell.Flags;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that size a campaign and choose its strategies. */
public final class CampaignOptions {
  private static final int MOST_THREADS = 1024;

  @Option(names = "--runs", paramLabel = "N", description = "Short for --set simulation.runs=N.")
  private @Nullable Integer runs;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      split = ",",
      description = "Only these strategies. Default: all.")
  private List<String> strategyNames = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** The changes to the scenario that the flags stand for. */
  public List<String> overrides() {
    Flags.requireAtLeast(1, threads, "--threads");
    if (runs == null) {
      return List.of();
    }
    Flags.requireAtLeast(1, runs, "--runs");
    return List.of("simulation.runs=" + runs);
  }

  public boolean fixesRuns() {
    return runs != null;
  }

  public List<Strategy> strategies(Scenario scenario) {
    return strategyNames.isEmpty()
        ? scenario.strategies()
        : strategyNames.stream().distinct().map(scenario::strategy).toList();
  }

  public int threads() {
    return Math.min(threads, MOST_THREADS);
  }
}
