package dev.muster.cli.internal.shell;

import dev.muster.Planning;
import dev.muster.Plans;
import dev.muster.error.BadInputException;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planner;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.run.RobotLog;
import dev.muster.sim.unstable.log.CommitLogReader;
import dev.muster.sim.unstable.model.PreparedStrategy;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

  @Mixin private LogFlags logFlags = new LogFlags();

  public int run() {
    return run;
  }

  public Strategy strategy(Scenario scenario) {
    return strategyName == null ? scenario.strategies().get(0) : scenario.strategy(strategyName);
  }

  public @Nullable Path planFile() {
    return planFile;
  }

  public boolean playsLog() {
    return logFile != null;
  }

  public PreparedStrategy experiment(
      Scenario scenario, Planning planning, Consumer<String> notices) {
    return experiment(scenario, planning, strategy(scenario), notices);
  }

  /** The chosen plan and log under another strategy. */
  public PreparedStrategy experiment(
      Scenario scenario, Planning planning, Strategy strategy, Consumer<String> notices) {
    Flags.requireAtLeast(1, run, "--run");
    Optional<RobotLog> log = Optional.ofNullable(logFile).map(RobotLog::of).map(logFlags::applyTo);
    if (logFile == null && logFlags.areGiven()) {
      throw new BadInputException("--tolerance and --time-scale need --log", "Leave them out.");
    }
    if (planFile != null) {
      planning.adopt(
          strategy.planner().with(Planner.SYNCHRONIZE, false), Plans.read(planFile, scenario), 0);
    }
    PlannedStrategy planned = planning.plan(strategy);
    PreparedStrategy experiment = PreparedStrategy.of(scenario, planned);
    return log.map(rows -> CommitLogReader.read(rows, scenario, planned.plan(), notices))
        .map(experiment::playing)
        .orElse(experiment);
  }

  public String describe(PreparedStrategy experiment) {
    return logFile != null
        ? "the log " + logFile
        : "strategy %s, run %s, seed %s"
            .formatted(
                experiment.strategy().name(), run, experiment.scenario().simulation().seed());
  }
}
