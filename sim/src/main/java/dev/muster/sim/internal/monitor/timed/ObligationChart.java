package dev.muster.sim.internal.monitor.timed;

import dev.muster.planning.Measurement;
import dev.muster.sim.unstable.trace.Deadlines;
import java.util.List;

/** Draws, tick by tick, when each obligation has its robots and by when it must be finished. */
final class ObligationChart {
  private final List<Obligation> obligations;
  private final double tickLength;
  private final Measurement.Charts charts;
  private List<Row> rows = List.of();

  ObligationChart(List<Obligation> obligations, double tickLength, Measurement.Charts charts) {
    this.obligations = obligations;
    this.tickLength = tickLength;
    this.charts = charts;
  }

  void reset() {
    rows = obligations.stream().map(Row::new).toList();
  }

  void draw(int tick, int[] counts) {
    double time = tick * tickLength;
    for (Row row : rows) {
      String name = row.obligation.name();
      int spare = row.obligation.spare(counts);
      charts.line(TimedMonitors.SPARE_ROBOTS, name, time, spare);
      if (spare >= 0) {
        charts.mark(TimedMonitors.TIMELINE, name, time);
      }
      if (row.reachesDeadline(tick, spare >= 0)) {
        charts.mark(TimedMonitors.TIMELINE, name + Deadlines.SUFFIX, time);
      }
    }
  }

  /**
   * Follows a recurring obligation from one deadline to the next that its last completion leaves
   * open.
   */
  private static final class Row {
    private final Obligation obligation;
    private int round;
    private int staffedSince;
    private int lastBegun = -1;

    Row(Obligation obligation) {
      this.obligation = obligation;
      this.round = obligation.schedule().firstRound();
    }

    boolean reachesDeadline(int tick, boolean staffed) {
      Obligation.Schedule schedule = obligation.schedule();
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
