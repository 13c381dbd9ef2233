package dev.muster.sim.internal.runs;

import dev.muster.plan.Plan;
import dev.muster.planning.Measurement;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitors;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What runs of one plan are judged by. Shared between threads.
 *
 * @param laps how many laps after the prefix a run lasts, unless its whole mission is timed
 */
public record RunSetup(
    Scenario scenario,
    PreparedPlan prepared,
    Monitors monitors,
    Optional<Measurement> measurement,
    long laps) {
  /** For commits that come from a log, and end when it does. */
  public RunSetup withoutEnd() {
    return new RunSetup(scenario, prepared, monitors, measurement, Long.MAX_VALUE);
  }

  /** The monitors' figures, then the planner's. */
  public List<Measurement.Figure> figures() {
    return Stream.concat(
            monitors.figures().stream(), measurement.stream().flatMap(m -> m.figures().stream()))
        .toList();
  }

  public boolean countsLaps() {
    return monitors.lastTick().isEmpty()
        || scenario.mission().stream().anyMatch(requirement -> !requirement.formula().isTimed());
  }

  /** How long a run takes if every robot keeps to the timetable and none waits. */
  public double nominalDuration() {
    Plan plan = prepared.plan();
    double ofLaps =
        countsLaps() ? prepared.steps().plannedTime(plan.prefix() + laps * plan.period()) : 0;
    return Math.max(ofLaps, monitors.lastTick().orElse(0) * scenario.tick());
  }
}
