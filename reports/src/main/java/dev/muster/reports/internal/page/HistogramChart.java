package dev.muster.reports.internal.page;

import dev.muster.reports.internal.svg.RowPlot;
import dev.muster.reports.internal.text.Amounts;
import dev.muster.reports.results.Histogram;
import dev.muster.reports.results.StrategyResults;
import dev.muster.reports.unstable.chart.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** One quantity's histogram for each strategy that has values, on a shared axis. */
final class HistogramChart {
  private static final double ROW_HEIGHT = 38;

  /** How many bars fit across the axis. */
  private static final int MOST_BARS = 90;

  private final String quantity;
  private final Map<StrategySeries, Histogram> histograms = new LinkedHashMap<>();
  private final List<Mark> marks = new ArrayList<>();

  private record Mark(
      String name, boolean limit, Function<StrategyResults, OptionalDouble> value) {}

  HistogramChart(
      String quantity,
      List<StrategySeries> entries,
      Function<StrategyResults, Optional<Histogram>> values) {
    this.quantity = quantity;
    for (StrategySeries entry : entries) {
      values
          .apply(entry.strategy())
          .filter(h -> !h.isEmpty())
          .ifPresent(h -> histograms.put(entry, h));
    }
  }

  /** Rules a fact of each strategy's plan across its row. */
  HistogramChart marking(String name, String fact, boolean limit) {
    marks.add(new Mark(name, limit, strategy -> strategy.plan().numericFact(fact)));
    return this;
  }

  Block toBlock(String title, String caption) {
    if (histograms.isEmpty()) {
      return Block.NONE;
    }
    Axis axis = axis();
    List<RowPlot.Row> rows = new ArrayList<>();
    histograms.forEach(
        (entry, values) -> rows.add(new RowPlot.Row(entry.series().name(), Amounts.mean(values))));
    RowPlot plot = new RowPlot(axis, rows, ROW_HEIGHT);
    int row = 0;
    for (Map.Entry<StrategySeries, Histogram> shown : histograms.entrySet()) {
      plot.bars(row, shown.getKey().series(), bars(shown.getValue(), axis));
      for (Mark mark : marks) {
        OptionalDouble value = mark.value().apply(shown.getKey().strategy());
        plot.rules(row, mark.name(), mark.limit(), value.stream().boxed().toList());
      }
      row++;
    }
    return Block.figure(
        title, caption, plot.toSvg("For each strategy, the distribution of: " + quantity));
  }

  private Axis axis() {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    histograms.forEach(
        (entry, values) -> {
          range.accept(values.min());
          range.accept(values.max());
          marks.forEach(mark -> mark.value().apply(entry.strategy()).ifPresent(range));
        });
    return isWhole()
        ? Axis.whole(quantity, range.getMin(), range.getMax()).padded(0.5)
        : Axis.covering(quantity, range.getMin(), range.getMax());
  }

  private boolean isWhole() {
    return histograms.values().stream().allMatch(Histogram::whole);
  }

  /** Joins bins until bars are wide enough to see, and hold enough runs not to be mere noise. */
  private List<RowPlot.Bar> bars(Histogram values, Axis axis) {
    int bins = values.bins().size();
    double visible = (axis.max() - axis.min()) / MOST_BARS / values.binWidth();
    double smooth = bins / Math.max(16, Math.sqrt((double) values.count()));
    int joined = (int) Math.min(bins, Math.ceil(Math.max(visible, smooth)));
    long[] counts = new long[(bins + joined - 1) / joined];
    for (int bin = 0; bin < bins; bin++) {
      counts[bin / joined] += values.bins().get(bin);
    }
    double peak = (double) Arrays.stream(counts).max().orElseThrow();
    double margin = isWhole() ? 0.5 : 0;
    List<RowPlot.Bar> bars = new ArrayList<>();
    for (int bar = 0; bar < counts.length; bar++) {
      if (counts[bar] > 0) {
        double from = values.leastIn(bar * joined) - margin;
        double to = values.mostIn((bar + 1) * joined - 1) + margin;
        bars.add(new RowPlot.Bar(from, to, counts[bar] / peak));
      }
    }
    return bars;
  }
}
