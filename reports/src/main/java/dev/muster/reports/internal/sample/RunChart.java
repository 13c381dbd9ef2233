package dev.muster.reports.internal.sample;

import dev.muster.world.Point;
import java.util.List;

/**
 * What a measurement drew during one run of one strategy.
 *
 * @param end the time of the last point or of the run's end, whichever is later
 * @param omitted how many lines and rows were left out
 */
public record RunChart(
    String title, String strategy, double end, List<Line> lines, List<Marks> rows, int omitted) {
  /** Values over time. */
  public record Line(String name, List<Point> points) {}

  /** The times at which something held, and those by which it had to. */
  public record Marks(String name, List<Span> spans, List<Double> deadlines) {}

  /** A stretch of time, perhaps of no length. */
  public record Span(double from, double to) {}
}
