package dev.muster.sim.internal.model;

import dev.muster.error.PlannerException;
import dev.muster.execution.ExecutionPolicy;
import dev.muster.internal.execution.BuiltInPolicy;
import dev.muster.internal.execution.CommitLog;
import dev.muster.internal.text.Words;
import dev.muster.planning.Measurement;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planner;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitors;
import dev.muster.sim.internal.referee.Course;
import dev.muster.sim.internal.referee.Rulebook;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One strategy of a scenario, prepared once for all its runs. Shared between threads.
 *
 * @param gates makes the gate of each run
 * @param script the commits to play, in place of random travel times, waits and failures
 */
public record Experiment(
    PlannedStrategy strategy,
    Rulebook rulebook,
    Function<ExecutionPolicy.Counters, ExecutionPolicy.Gate> gates,
    Optional<Replans> replans,
    Optional<CommitLog> script) {
  public static Experiment of(Scenario scenario, PlannedStrategy strategy, Monitors monitors) {
    Planner planner = strategy.planner();
    Rulebook rulebook =
        new Rulebook(
            scenario,
            new Course(scenario, strategy.plan()),
            monitors,
            planner.measurement(scenario, strategy.plan()),
            scenario.simulation().laps());
    Set<String> figures = new HashSet<>();
    for (Measurement.Figure figure : rulebook.figures()) {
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
    return new Experiment(
        strategy,
        rulebook,
        BuiltInPolicy.of(strategy.strategy()).prepare(strategy.plan(), strategy.tau()),
        replans,
        Optional.empty());
  }

  /** The same plan and monitors, playing a log until it ends. */
  public Experiment playing(CommitLog log) {
    return new Experiment(
        strategy,
        rulebook.withoutEnd(),
        BuiltInPolicy.FREE.prepare(strategy.plan(), 0),
        Optional.empty(),
        Optional.of(log));
  }

  public Scenario scenario() {
    return rulebook.scenario();
  }
}
