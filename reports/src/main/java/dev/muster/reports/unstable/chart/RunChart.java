package dev.muster.reports.unstable.chart;

import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * What a measurement drew during one run of one strategy.
 *
 * @param end the time of the last point or of the run's end, whichever is later
 * @param omitted how many lines and rows were left out
 */
public record RunChart(
    String title, String strategy, double end, List<Line> lines, List<Marks> rows, int omitted) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** The order of lines and rows, in which v2 comes before v10. */
  public static final Comparator<String> BY_NAME =
      Comparator.comparing(
          (String name) ->
              DIGITS
                  .matcher(name)
                  .replaceAll(
                      number ->
                          "0".repeat(Math.max(0, 12 - number.group().length())) + number.group()));

  /** Values over time. */
  public record Line(String name, List<Point> points) {
    /** The corners of a line that keeps each value until the next. */
    public List<Point> steps() {
      List<Point> corners = new ArrayList<>();
      for (int i = 0; i < points.size(); i++) {
        Point point = points.get(i);
        if (i == 0 || i == points.size() - 1 || point.y() != points.get(i - 1).y()) {
          corners.add(new Point(point.x(), points.get(Math.max(0, i - 1)).y()));
          corners.add(point);
        }
      }
      return corners;
    }
  }

  /** The times at which something held, and those by which it had to. */
  public record Marks(String name, List<Span> spans, List<Double> deadlines) {}

  /** A stretch of time, perhaps of no length. */
  public record Span(double from, double to) {}

  public DoubleStream values() {
    return lines.stream().flatMap(line -> line.points().stream()).mapToDouble(Point::y);
  }

  /** Whole numbers are counts, which change in steps. */
  public boolean showsCounts() {
    return values().allMatch(value -> value == Math.rint(value));
  }
}
