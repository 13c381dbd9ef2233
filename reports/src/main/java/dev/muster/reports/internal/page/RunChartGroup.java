package dev.muster.reports.internal.page;

import dev.muster.reports.internal.sample.Samples;
import dev.muster.reports.internal.svg.ChartSeries;
import dev.muster.reports.internal.svg.Plot;
import dev.muster.reports.internal.svg.RowPlot;
import dev.muster.reports.unstable.chart.Axis;
import dev.muster.reports.unstable.chart.RunChart;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One chart of a single run, with a copy for each strategy on the same axes. */
final class RunChartGroup {
  private static final int MOST_NAMED_LINES = 8;
  private static final double ROWS_HEIGHT = 300;

  /** Lines of counts are spread over this height, or equal ones would hide each other. */
  private static final double DODGE = 0.4;

  private final List<RunChart> charts;
  private final Axis time;
  private final DoubleSummaryStatistics range;

  private RunChartGroup(List<RunChart> charts) {
    this.charts = charts;
    double end = charts.stream().mapToDouble(RunChart::end).max().orElseThrow();
    this.time = Axis.covering("time", 0, end).endingAt(end);
    this.range = charts.stream().flatMapToDouble(RunChart::values).summaryStatistics();
  }

  static List<Block> all(List<StrategySeries> entries, Samples samples) {
    return samples.charts().stream()
        .collect(Collectors.groupingBy(RunChart::title, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(charts -> new RunChartGroup(charts).toBlock(entries, samples.chartedRun()))
        .toList();
  }

  private Block toBlock(List<StrategySeries> entries, int run) {
    List<Block> figures = new ArrayList<>();
    List<String> blank = new ArrayList<>();
    for (StrategySeries entry : entries) {
      charts.stream()
          .filter(chart -> chart.strategy().equals(entry.strategy().name()))
          .findFirst()
          .ifPresentOrElse(
              chart -> figures.addAll(figures(chart, entry.series())),
              () -> blank.add(entry.strategy().name()));
    }
    return Block.of(
        "group",
        Map.of(
            "title",
            charts.get(0).title(),
            "run",
            run,
            "blank",
            Words.all(blank),
            "figures",
            figures));
  }

  private List<Block> figures(RunChart chart, ChartSeries strategy) {
    String caption =
        chart.omitted() == 0 ? "" : Numbers.grouped(chart.omitted()) + " more are left out.";
    String description = chart.title() + " under " + chart.strategy();
    List<Block> figures = new ArrayList<>();
    if (!chart.lines().isEmpty() && range.getCount() > 0) {
      figures.add(Block.figure(chart.strategy(), caption, lines(chart).toSvg(description)));
    }
    if (!chart.rows().isEmpty()) {
      figures.add(
          Block.figure(chart.strategy(), caption, rows(chart, strategy).toSvg(description)));
    }
    return figures;
  }

  /** Those of all copies, so that they line up; but one that was left out must not look empty. */
  private List<String> names(RunChart chart, Function<RunChart, Stream<String>> names) {
    boolean complete = charts.stream().allMatch(copy -> copy.omitted() == 0);
    return (complete ? charts : List.of(chart))
        .stream().flatMap(names).distinct().sorted(RunChart.BY_NAME).toList();
  }

  private Plot lines(RunChart chart) {
    boolean whole = charts.stream().allMatch(RunChart::showsCounts);
    Plot plot =
        new Plot(
            time,
            whole
                ? Axis.whole("", range.getMin(), range.getMax()).padded(DODGE / 2)
                : Axis.covering("", range.getMin(), range.getMax()));
    List<String> names = names(chart, copy -> copy.lines().stream().map(RunChart.Line::name));
    for (RunChart.Line line : chart.lines()) {
      ChartSeries series = new ChartSeries(names.indexOf(line.name()), line.name());
      List<Point> points = whole ? line.steps() : line.points();
      if (names.size() <= MOST_NAMED_LINES) {
        double shift = whole ? DODGE * ((series.index() + 0.5) / names.size() - 0.5) : 0;
        plot.line(series, points.stream().map(at -> new Point(at.x(), at.y() + shift)).toList());
        plot.addToLegend(series);
      } else {
        plot.thinLine(series, points);
      }
    }
    return plot;
  }

  private RowPlot rows(RunChart chart, ChartSeries strategy) {
    List<String> names = names(chart, copy -> copy.rows().stream().map(RunChart.Marks::name));
    RowPlot plot =
        new RowPlot(
            time,
            names.stream().map(name -> new RowPlot.Row(name, "")).toList(),
            Math.max(11, Math.min(28, ROWS_HEIGHT / names.size())));
    for (RunChart.Marks marks : chart.rows()) {
      int row = names.indexOf(marks.name());
      plot.bars(
          row,
          strategy,
          marks.spans().stream().map(span -> new RowPlot.Bar(span.from(), span.to(), 1)).toList());
      plot.rules(row, "deadline", true, marks.deadlines());
    }
    return plot;
  }
}
