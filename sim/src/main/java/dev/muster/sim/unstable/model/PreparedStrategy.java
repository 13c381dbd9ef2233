package dev.muster.sim.unstable.model;

import dev.muster.error.PlannerException;
import dev.muster.execution.ExecutionPolicy;
import dev.muster.planning.Measurement;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planner;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitors;
import dev.muster.sim.internal.monitor.mission.MissionMonitors;
import dev.muster.sim.internal.runs.PreparedPlan;
import dev.muster.sim.internal.runs.RunSetup;
import dev.muster.unstable.execution.BuiltInPolicy;
import dev.muster.unstable.execution.CommitLog;
import dev.muster.unstable.motion.Holds;
import dev.muster.unstable.motion.LiveHolds;
import dev.muster.unstable.reorder.Reordering;
import dev.muster.unstable.text.Words;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One strategy of a scenario, prepared once for all its runs. Shared between threads.
 *
 * @param gates makes the gate of each run
 * @param holds where robots stand between two steps until others have passed
 * @param liveHolds makes the holds of each run, where they are not known beforehand
 * @param script the commits to play, in place of random travel times, waits and failures
 */
public record PreparedStrategy(
    PlannedStrategy strategy,
    RunSetup setup,
    Function<ExecutionPolicy.Counters, ExecutionPolicy.Gate> gates,
    Optional<Holds> holds,
    Optional<Supplier<LiveHolds>> liveHolds,
    Optional<Replans> replans,
    Optional<CommitLog> script) {
  public static PreparedStrategy of(Scenario scenario, PlannedStrategy strategy) {
    return of(scenario, strategy, MissionMonitors.of(scenario));
  }

  /** With monitors that several strategies share. */
  public static PreparedStrategy of(
      Scenario scenario, PlannedStrategy strategy, Monitors monitors) {
    Planner planner = strategy.planner();
    RunSetup setup =
        new RunSetup(
            scenario,
            new PreparedPlan(scenario, strategy.plan()),
            monitors,
            planner.measurement(scenario, strategy.plan()),
            scenario.simulation().laps());
    Set<String> figures = new HashSet<>();
    for (Measurement.Figure figure : setup.figures()) {
      if (!figures.add(figure.name())) {
        throw new PlannerException(
            planner.name(),
            "gave a figure the name " + Words.quote(figure.name()) + ", which is taken.",
            null);
      }
    }
    Optional<Replans> replans =
        planner
            .replanner(scenario, strategy.strategy().planner())
            .map(replanner -> new Replans(scenario, strategy, replanner));
    if (strategy.keptWaits().isPresent()) {
      Reordering reordering = new Reordering(scenario, strategy.keptWaits().get());
      return new PreparedStrategy(
          strategy,
          setup,
          reordering,
          Optional.empty(),
          reordering.holds(),
          replans,
          Optional.empty());
    }
    return new PreparedStrategy(
        strategy,
        setup,
        BuiltInPolicy.of(strategy.strategy()).prepare(strategy.plan(), strategy.tau()),
        Holds.of(scenario, strategy.strategy(), strategy.plan(), strategy.tau()),
        Optional.empty(),
        replans,
        Optional.empty());
  }

  /** The same plan and monitors, playing a log until it ends. */
  public PreparedStrategy playing(CommitLog log) {
    return new PreparedStrategy(
        strategy,
        setup.withoutEnd(),
        BuiltInPolicy.FREE.prepare(strategy.plan(), 0),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(log));
  }

  public Scenario scenario() {
    return setup.scenario();
  }
}
