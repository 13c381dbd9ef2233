package dev.muster.reports.internal.page;

import dev.muster.reports.internal.svg.ChartSeries;
import dev.muster.reports.unstable.sweep.Parameter;
import dev.muster.reports.unstable.sweep.SweepPoint;
import dev.muster.reports.unstable.sweep.SweepResults;
import dev.muster.unstable.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a sweep that one picture shows: the first parameters vary, and the rest are fixed.
 *
 * @param fixed the values of the rest
 */
record Slice(SweepResults sweep, List<String> fixed) {
  /** None if the sweep has fewer parameters than the picture has axes. */
  static List<Slice> all(SweepResults sweep, int axes) {
    List<Parameter> parameters = sweep.parameters();
    return parameters.size() < axes
        ? List.of()
        : Parameter.combinations(parameters.subList(axes, parameters.size())).stream()
            .map(fixed -> new Slice(sweep, fixed))
            .toList();
  }

  Parameter axis(int index) {
    return sweep.parameters().get(index);
  }

  Optional<SweepPoint> at(String... varying) {
    return sweep.at(Stream.concat(Stream.of(varying), fixed.stream()).toList());
  }

  List<ChartSeries> strategies() {
    return IntStream.range(0, sweep.strategies().size())
        .mapToObj(i -> new ChartSeries(i, sweep.strategies().get(i)))
        .toList();
  }

  String title(String subject) {
    List<Parameter> all = sweep.parameters();
    return fixed.isEmpty()
        ? subject
        : subject
            + ", at "
            + Words.all(
                Parameter.settings(all.subList(all.size() - fixed.size(), all.size()), fixed));
  }
}
