package dev.muster.sim.internal.monitor.timed;

import dev.muster.internal.text.Words;
import dev.muster.internal.timed.Circuit;
import dev.muster.planning.Measurement;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitors;
import dev.muster.sim.run.Trace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Monitors timed requirements, reading one letter a tick from time 0. */
public final class TimedMonitors implements Monitors {
  /** The chart with a row for each task, marked at the ticks at which it has its robots. */
  public static final String TIMELINE = "Tasks against their deadlines";

  /** Added to the name of a task's row, it names the row that marks the task's deadlines. */
  public static final String DEADLINE = " (deadline)";

  /** The chart with a line for each task: the robots that it has, less those that it needs. */
  public static final String SPARE_ROBOTS = "Spare robots at each task";

  private final Circuit circuit;
  private final Wiring wiring;
  private final Scenario scenario;
  private final List<Duty> duties;

  public static TimedMonitors of(Scenario scenario, List<Requirement> requirements) {
    if (scenario.observation() != Observation.TICK) {
      throw scenario.error(
          "observe",
          "the requirement "
              + Words.quote(requirements.get(0).name())
              + " is timed, so it needs a clock",
          "Set observe: tick.");
    }
    return new TimedMonitors(scenario, requirements);
  }

  TimedMonitors(Scenario scenario, List<Requirement> requirements) {
    this.scenario = scenario;
    this.circuit = Circuit.of(scenario, requirements);
    this.wiring = new Wiring(circuit);
    this.duties = Duty.of(scenario, requirements, circuit.headcounts());
  }

  public static boolean isDeadline(Trace.ChartPoint point) {
    return point.value().isEmpty() && point.series().endsWith(DEADLINE);
  }

  /** The point's series; for a deadline, that of its task. */
  public static String seriesOf(Trace.ChartPoint point) {
    String series = point.series();
    return isDeadline(point) ? series.substring(0, series.length() - DEADLINE.length()) : series;
  }

  @Override
  public TimedMonitor newMonitor(Optional<Measurement.Charts> charts) {
    return new TimedMonitor(
        scenario,
        circuit,
        wiring,
        charts.map(target -> new Timeline(duties, scenario.tick(), target)));
  }

  @Override
  public OptionalInt lastTick() {
    return OptionalInt.of(circuit.lastTick());
  }

  @Override
  public List<Measurement.Figure> figures() {
    return List.of(new Measurement.Figure("robustness", "robustness"));
  }
}
