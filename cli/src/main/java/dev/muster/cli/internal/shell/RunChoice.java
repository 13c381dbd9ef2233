package dev.muster.cli.internal.shell;

import dev.muster.Planning;
import dev.muster.Plans;
import dev.muster.cli.internal.log.CommitLogReader;
import dev.muster.internal.log.CommitLog;
import dev.muster.planning.Planner;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.internal.model.Experiment;
import dev.muster.sim.internal.monitor.mission.MissionMonitors;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that pick one run to look at. */
public final class RunChoice {
  @Option(names = "--strategy", paramLabel = "NAME", description = "Default: the scenario's first.")
  private @Nullable String strategyName;

  @Option(names = "--run", paramLabel = "K", description = "The run's number, from 1. Default: 1.")
  private int run = 1;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Follow this plan instead of planning.")
  private @Nullable Path planFile;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "Play this commit log, such as a counterexample, instead of random times.")
  private @Nullable Path logFile;

  public int run() {
    return run;
  }

  public Strategy strategy(Scenario scenario) {
    return strategyName == null ? scenario.strategies().get(0) : scenario.strategy(strategyName);
  }

  public boolean playsLog() {
    return logFile != null;
  }

  public Experiment experiment(Scenario scenario, Planning planning) {
    return experiment(scenario, planning, strategy(scenario));
  }

  /** The chosen plan and log under another strategy. */
  public Experiment experiment(Scenario scenario, Planning planning, Strategy strategy) {
    Flags.requireAtLeast(1, run, "--run");
    Optional<CommitLog> log =
        Optional.ofNullable(logFile).map(file -> CommitLogReader.read(file, scenario));
    if (planFile != null) {
      planning.adopt(
          strategy.planner().with(Planner.SYNCHRONIZE, false), Plans.read(planFile, scenario), 0);
    }
    Experiment experiment =
        Experiment.of(scenario, planning.plan(strategy), MissionMonitors.of(scenario));
    return log.map(experiment::playing).orElse(experiment);
  }

  public String describe(Experiment experiment) {
    return logFile != null
        ? "the log " + logFile
        : "strategy %s, run %s, seed %s"
            .formatted(
                experiment.strategy().name(), run, experiment.scenario().simulation().seed());
  }
}
