package dev.muster.reports.internal.page;

import dev.muster.reports.internal.svg.ChartSeries;
import dev.muster.reports.internal.svg.Plot;
import dev.muster.reports.internal.text.Amounts;
import dev.muster.reports.results.Rate;
import dev.muster.reports.unstable.chart.Axis;
import dev.muster.reports.unstable.sweep.Parameter;
import dev.muster.reports.unstable.sweep.SweepRow;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Success and costs against a sweep's first parameter. A line breaks where there is no plan. */
final class SweepCurves {
  private record Estimate(double value, double low, double high, String text) {
    static Estimate ofSuccess(SweepRow row) {
      Rate rate = row.success();
      return new Estimate(
          100 * rate.share(),
          100 * rate.low(),
          100 * rate.high(),
          Amounts.percent(rate) + " (" + Amounts.interval(rate) + ")");
    }

    static Estimate ofMean(double mean) {
      return new Estimate(mean, mean, mean, Amounts.amount(mean));
    }
  }

  /** The share of the axis over which the strategies are set apart, so that none hides another. */
  private static final double DODGE = 0.06;

  private final Slice slice;
  private final Parameter parameter;
  private final List<String> values;

  private SweepCurves(Slice slice) {
    this.slice = slice;
    parameter = slice.axis(0);
    values =
        parameter.isNumeric()
            ? parameter.values().stream()
                .sorted(Comparator.comparingDouble(Double::parseDouble))
                .toList()
            : parameter.values();
  }

  static List<Block> of(Slice slice) {
    SweepCurves curves = new SweepCurves(slice);
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        curves.chart(
            "Success",
            "With 95% intervals. The strategies are drawn side by side at each value.",
            Axis.percent("runs that kept the mission", 0).padded(4),
            row -> Optional.of(Estimate.ofSuccess(row))));
    blocks.add(
        curves.cost(
            "Lap time",
            "mean lap time",
            row -> Optional.of(row.lapTime()).filter(time -> time > 0)));
    blocks.add(
        curves.cost(
            "Completion time",
            "mean completion time",
            row -> Optional.of(row.completionTime()).filter(time -> time > 0)));
    blocks.add(
        curves.cost(
            "Closest approach",
            "least gap between two bodies",
            row ->
                Optional.of(row.closestApproach())
                    .filter(gap -> gap.runs() > 0)
                    .map(SweepRow.Approach::least)));
    if (slice.fixed().isEmpty()) {
      blocks.add(
          curves.cost("Waiting", "mean time spent waiting", row -> Optional.of(row.waitingTime())));
      blocks.add(
          curves.cost("Messages", "mean messages in a run", row -> Optional.of(row.messages())));
    }
    return blocks;
  }

  private Block cost(String title, String quantity, Function<SweepRow, Optional<Double>> mean) {
    DoubleSummaryStatistics range =
        values.stream()
            .flatMap(value -> slice.at(value).stream())
            .flatMap(point -> point.strategies().stream())
            .flatMap(row -> mean.apply(row).stream())
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    return range.getCount() == 0 || (range.getMin() == 0 && range.getMax() == 0)
        ? Block.NONE
        : chart(
            title,
            "",
            Axis.covering(quantity, range.getMin(), range.getMax()),
            row -> mean.apply(row).map(Estimate::ofMean));
  }

  private Block chart(
      String title, String caption, Axis vertical, Function<SweepRow, Optional<Estimate>> measure) {
    Axis horizontal = horizontal();
    double dodge = (horizontal.max() - horizontal.min()) * Math.min(DODGE, 0.5 / values.size());
    Plot plot = new Plot(horizontal.padded(dodge / 2), vertical);
    for (ChartSeries strategy : slice.strategies()) {
      double shift = dodge * ((strategy.index() + 0.5) / slice.strategies().size() - 0.5);
      plot.addToLegend(strategy);
      Optional<Point> previous = Optional.empty();
      for (String value : values) {
        Optional<Estimate> estimate =
            slice.at(value).flatMap(point -> point.measured(strategy.name())).flatMap(measure);
        Optional<Point> here =
            estimate.map(known -> new Point(position(value) + shift, known.value()));
        if (estimate.isPresent()) {
          Estimate known = estimate.get();
          previous.ifPresent(from -> plot.line(strategy, List.of(from, here.orElseThrow())));
          plot.estimate(
              strategy,
              here.orElseThrow(),
              known.low(),
              known.high(),
              strategy.name() + " at " + value + ": " + known.text());
        }
        previous = here;
      }
    }
    return Block.figure(
        slice.title(title), caption, plot.toSvg(vertical.title() + " against " + parameter.key()));
  }

  private Axis horizontal() {
    if (!parameter.isNumeric()) {
      return Axis.named(parameter.key(), values);
    }
    double low = position(values.get(0));
    double high = position(values.get(values.size() - 1));
    return values.stream().allMatch(value -> position(value) % 1 == 0)
        ? Axis.whole(parameter.key(), low, high)
        : Axis.covering(parameter.key(), low, high);
  }

  private double position(String value) {
    return parameter.isNumeric() ? Double.parseDouble(value) : values.indexOf(value);
  }
}
