package dev.muster.sim.internal.monitor.timed;

import dev.muster.planning.Measurement;
import java.util.List;

/** Draws, tick by tick, when each duty has its robots and by when it must be finished. */
final class Timeline {
  private final List<Duty> duties;
  private final double tickLength;
  private final Measurement.Charts charts;
  private List<Row> rows = List.of();

  Timeline(List<Duty> duties, double tickLength, Measurement.Charts charts) {
    this.duties = duties;
    this.tickLength = tickLength;
    this.charts = charts;
  }

  void reset() {
    rows = duties.stream().map(Row::new).toList();
  }

  void draw(int tick, int[] counts) {
    double time = tick * tickLength;
    for (Row row : rows) {
      String name = row.duty.name();
      int spare = row.duty.spare(counts);
      charts.line(TimedMonitors.SPARE_ROBOTS, name, time, spare);
      if (spare >= 0) {
        charts.mark(TimedMonitors.TIMELINE, name, time);
      }
      if (row.reachesDeadline(tick, spare >= 0)) {
        charts.mark(TimedMonitors.TIMELINE, name + TimedMonitors.DEADLINE, time);
      }
    }
  }

  /**
   * Follows a recurring duty from one deadline to the next that its last completion leaves open.
   */
  private static final class Row {
    private final Duty duty;
    private int round;
    private int staffedSince;
    private int lastBegun = -1;

    Row(Duty duty) {
      this.duty = duty;
      this.round = duty.schedule().firstRound();
    }

    boolean reachesDeadline(int tick, boolean staffed) {
      Duty.Schedule schedule = duty.schedule();
      if (!staffed) {
        staffedSince = tick + 1;
      } else if (tick - staffedSince >= schedule.span()) {
        lastBegun = tick - schedule.span();
      }
      if (round > schedule.lastRound() || tick < round + schedule.latest() + schedule.span()) {
        return false;
      }
      boolean met = lastBegun >= round + schedule.earliest();
      round = (met ? lastBegun : round + schedule.latest()) - schedule.earliest() + 1;
      return true;
    }
  }
}
