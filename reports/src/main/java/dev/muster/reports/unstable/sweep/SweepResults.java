package dev.muster.reports.unstable.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The keys of sweep.json.
 *
 * @param fingerprint of all that the results depend on
 * @param arguments those of the {@code muster} command that gives these results
 * @param target the success rate that a strategy is to reach
 * @param strategies those of any point
 * @param points in the order of {@link Parameter#combinations}; an unfinished sweep has the first
 *     few
 */
public record SweepResults(
    int format,
    String name,
    String description,
    String fingerprint,
    List<String> arguments,
    double target,
    List<Parameter> parameters,
    List<String> strategies,
    List<SweepPoint> points) {
  public static final int FORMAT = 1;

  public SweepResults {
    arguments = List.copyOf(arguments);
    parameters = List.copyOf(parameters);
    strategies = List.copyOf(strategies);
    points = List.copyOf(points);
    for (SweepPoint point : points) {
      if (parameters.isEmpty() || point.values().size() != parameters.size()) {
        throw new IllegalArgumentException("a point needs one value for each parameter");
      }
    }
  }

  public SweepResults with(SweepPoint next) {
    return new SweepResults(
        format,
        name,
        description,
        fingerprint,
        arguments,
        target,
        parameters,
        strategies,
        Stream.concat(points.stream(), Stream.of(next)).toList());
  }

  /** The laps of a run, if they matter and are the same at all points; else 0. */
  public int laps() {
    int[] laps =
        points.stream().mapToInt(SweepPoint::laps).filter(count -> count > 0).distinct().toArray();
    return laps.length == 1 ? laps[0] : 0;
  }

  /** Those that all simulated points share. */
  public List<String> conditions() {
    return points.stream()
        .filter(point -> !point.strategies().isEmpty())
        .map(SweepPoint::conditions)
        .reduce((shared, next) -> shared.stream().filter(next::contains).toList())
        .orElse(List.of());
  }

  public boolean isFinished() {
    return !points.isEmpty()
        && points.size()
            == parameters.stream()
                .mapToDouble(parameter -> parameter.values().size())
                .reduce(1, (a, b) -> a * b);
  }

  public double widestInterval() {
    return points.stream()
        .flatMap(point -> point.strategies().stream())
        .map(SweepRow::success)
        .mapToDouble(rate -> rate.high() - rate.low())
        .max()
        .orElse(0);
  }

  public Optional<SweepPoint> at(List<String> values) {
    return points.stream().filter(point -> point.values().equals(values)).findFirst();
  }
}
