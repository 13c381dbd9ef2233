package dev.muster.sim.unstable.trace;

import dev.muster.sim.run.Trace;

/** How the chart of a timed mission marks deadlines: in a row of their own for each task. */
public final class Deadlines {
  /** Added to the name of a task's row, it names the row that marks the task's deadlines. */
  public static final String SUFFIX = " (deadline)";

  private Deadlines() {}

  public static boolean isDeadline(Trace.ChartPoint point) {
    return point.value().isEmpty() && point.series().endsWith(SUFFIX);
  }

  /** The point's series; for a deadline, that of its task. */
  public static String seriesOf(Trace.ChartPoint point) {
    String series = point.series();
    return isDeadline(point) ? series.substring(0, series.length() - SUFFIX.length()) : series;
  }
}
