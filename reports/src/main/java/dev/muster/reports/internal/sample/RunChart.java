package dev.muster.reports.internal.sample;

import dev.muster.world.Point;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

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
  public record Line(String name, List<Point> points) {}

  /** The times at which something held, and those by which it had to. */
  public record Marks(String name, List<Span> spans, List<Double> deadlines) {}

  /** A stretch of time, perhaps of no length. */
  public record Span(double from, double to) {}
}
