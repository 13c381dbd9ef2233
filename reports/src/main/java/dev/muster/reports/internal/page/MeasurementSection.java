package dev.muster.reports.internal.page;

import dev.muster.internal.text.Numbers;
import dev.muster.reports.internal.sample.RunChart;
import dev.muster.reports.internal.sample.Samples;
import dev.muster.reports.internal.svg.Axis;
import dev.muster.reports.internal.svg.Element;
import dev.muster.reports.internal.svg.Plot;
import dev.muster.reports.internal.svg.RowPlot;
import dev.muster.reports.internal.svg.Series;
import dev.muster.reports.internal.text.Tables;
import dev.muster.reports.results.Results;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The figures and charts that planners and monitors add. */
final class MeasurementSection {
  private static final int MOST_FIGURES = 12;
  private static final int MOST_ROWS = 100;
  private static final int MOST_NAMED_LINES = 8;

  private MeasurementSection() {}

  static Section of(Results results, Optional<Samples> samples) {
    List<Entry> entries = Entry.of(results);
    List<Block> blocks = new ArrayList<>();

    Tables.figureTitles(results).entrySet().stream()
        .limit(MOST_FIGURES)
        .forEach(figure -> blocks.add(histograms(entries, figure.getKey(), figure.getValue())));
    blocks.add(Block.table(Tables.figures(results).limitedTo(MOST_ROWS), ""));
    blocks.add(Block.foldedTable(Tables.details(results).limitedTo(MOST_ROWS)));
    samples.ifPresent(shown -> blocks.addAll(runCharts(entries, shown)));
    return new Section("measurements", "Further measurements", "", blocks);
  }

  private static Block histograms(List<Entry> entries, String name, String title) {
    HistogramChart chart = new HistogramChart(title, entries, strategy -> strategy.figure(name));
    if (name.equals("largestGap")) {
      chart.marking("planned cost", "cost", false).marking("bound", "bound", true);
    } else {
      chart.marking("planned", name, false);
    }
    return chart.toBlock("Distribution of " + title, "Over all runs, with the mean on the right.");
  }

  /** For each chart, a copy for each strategy, side by side and on the same axes. */
  private static List<Block> runCharts(List<Entry> entries, Samples samples) {
    Map<String, List<RunChart>> byTitle =
        samples.charts().stream()
            .collect(
                Collectors.groupingBy(RunChart::title, LinkedHashMap::new, Collectors.toList()));
    List<Block> groups = new ArrayList<>();
    byTitle.forEach(
        (title, charts) ->
            groups.add(
                Block.of(
                    "group",
                    Map.of(
                        "title", title,
                        "run", Integer.toString(samples.chartedRun()),
                        "figures", figures(entries, charts)))));
    return groups;
  }

  private static List<Block> figures(List<Entry> entries, List<RunChart> charts) {
    double end = charts.stream().mapToDouble(RunChart::end).max().orElseThrow();
    Axis time = Axis.covering("time", 0, end).endingAt(end);
    double[] values =
        charts.stream()
            .flatMap(chart -> chart.lines().stream())
            .flatMap(line -> line.points().stream())
            .mapToDouble(Point::y)
            .toArray();
    List<Block> figures = new ArrayList<>();
    for (Entry entry : entries) {
      for (RunChart chart : charts) {
        if (chart.strategy().equals(entry.strategy().name())) {
          String caption =
              chart.omitted() == 0 ? "" : Numbers.grouped(chart.omitted()) + " more are left out.";
          if (!chart.lines().isEmpty() && values.length > 0) {
            figures.add(Block.figure(chart.strategy(), caption, lines(chart, time, values)));
          }
          if (!chart.rows().isEmpty()) {
            figures.add(Block.figure(chart.strategy(), caption, rows(chart, time, entry.series())));
          }
        }
      }
    }
    return figures;
  }

  /** Whole numbers are counts, which change in steps. */
  private static Element lines(RunChart chart, Axis time, double[] allValues) {
    DoubleSummaryStatistics range = Arrays.stream(allValues).summaryStatistics();
    boolean whole = Arrays.stream(allValues).allMatch(value -> value == Math.rint(value));
    Plot plot =
        new Plot(
            time,
            whole
                ? Axis.whole("", range.getMin(), range.getMax())
                : Axis.covering("", range.getMin(), range.getMax()));
    for (int index = 0; index < chart.lines().size(); index++) {
      RunChart.Line line = chart.lines().get(index);
      Series series = new Series(index, line.name());
      List<Point> points = whole ? steps(line.points()) : line.points();
      if (chart.lines().size() <= MOST_NAMED_LINES) {
        plot.line(series, points);
        plot.addToLegend(series);
      } else {
        plot.thinLine(series, points);
      }
    }
    return plot.toSvg(chart.title() + " under " + chart.strategy());
  }

  private static List<Point> steps(List<Point> points) {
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

  private static Element rows(RunChart chart, Axis time, Series series) {
    List<RunChart.Marks> rows = chart.rows();
    RowPlot plot =
        new RowPlot(
            time,
            rows.stream().map(row -> new RowPlot.Row(row.name(), "")).toList(),
            Math.max(11, Math.min(28, 300.0 / rows.size())));
    for (int row = 0; row < rows.size(); row++) {
      plot.bars(
          row,
          series,
          rows.get(row).spans().stream()
              .map(span -> new RowPlot.Bar(span.from(), span.to(), 1))
              .toList());
      plot.rules(row, "deadline", true, rows.get(row).deadlines());
    }
    return plot.toSvg(chart.title() + " under " + chart.strategy());
  }
}
