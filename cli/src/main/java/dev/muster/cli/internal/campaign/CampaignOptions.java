package dev.muster.cli.internal.campaign;

import dev.muster.cli.internal.shell.Flags;
import dev.muster.cli.internal.shell.ScenarioOptions;
import dev.muster.error.BadInputException;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that size a campaign, choose its strategies and resume it. */
public final class CampaignOptions {
  private static final int MOST_THREADS = 1024;
  private static final String RUNS = "simulation.runs=";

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
      description = "Only these strategies, separated by commas. Default: all.")
  private List<String> strategyNames = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--resume", description = "Go on with the work that was broken off in DIR.")
  private boolean resume;

  @Option(names = "--restart", description = "Discard the work that was broken off in DIR.")
  private boolean restart;

  /**
   * The changes to the scenario that the flags stand for. Where the runs decide when to stop, only
   * the command line limits them.
   */
  public List<String> overrides(ScenarioOptions source, boolean testsClaims) {
    Flags.requireAtLeast(1, threads, "--threads");
    if (resume && restart) {
      throw new BadInputException(
          "--resume and --restart contradict each other", "Give one of them.");
    }
    if (runs != null) {
      Flags.requireAtLeast(1, runs, "--runs");
      return List.of(RUNS + runs);
    }
    boolean limited = source.overrides().stream().anyMatch(change -> change.startsWith(RUNS));
    return (precision() < 1 || testsClaims) && !limited
        ? List.of(RUNS + InputLimits.RUNS)
        : List.of();
  }

  /** 1 if none is asked for. */
  public double precision() {
    if (precision == null) {
      return 1;
    }
    Flags.requireBetween(0, 1, precision, "--precision");
    return precision;
  }

  public List<Strategy> strategies(Scenario scenario) {
    return choose(names(scenario.allStrategies()), names(scenario.strategies())).stream()
        .map(scenario::strategy)
        .toList();
  }

  private static List<String> names(List<Strategy> strategies) {
    return strategies.stream().map(Strategy::name).toList();
  }

  /** Those of a scenario's strategies that are to run. */
  public List<String> choose(List<String> available, List<String> byDefault) {
    List<String> chosen =
        strategyNames.stream()
            .flatMap(
                text -> available.contains(text) ? Stream.of(text) : Stream.of(text.split(",", -1)))
            .distinct()
            .toList();
    for (String name : chosen) {
      if (!available.contains(name)) {
        throw new BadInputException(
            "the scenario has no strategy " + Words.quote(name),
            Suggestions.advice(name, available));
      }
    }
    return chosen.isEmpty() ? byDefault : chosen;
  }

  /** The flags that bear on the results, as they would be typed. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    strategyNames.forEach(name -> words.add("--strategy=" + name));
    if (runs != null) {
      words.addAll(List.of("--runs", runs.toString()));
    }
    if (precision != null) {
      words.addAll(List.of("--precision", Numbers.exact(precision)));
    }
    return words;
  }

  public boolean resumes() {
    return resume;
  }

  public boolean restarts() {
    return restart;
  }

  /** Refuses to drop unfinished work unasked. */
  public static BadInputException unfinished(String what) {
    return new BadInputException(
        what, "Add --resume to go on with it or --restart to discard it, or give another --out.");
  }

  public int threads() {
    return Math.min(threads, MOST_THREADS);
  }
}
