package dev.muster.reports.unstable.chart;

import static java.util.Objects.requireNonNull;

import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.sim.run.Trace;
import dev.muster.sim.run.Trace.ChartPoint;
import dev.muster.sim.unstable.trace.Deadlines;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the chart points of a run into lines and rows, and thins them to a bounded number. */
public final class ChartReducer {
  private static final int MOST_CHARTS = 6;

  private static final int FEWEST_POINTS = 40;
  private static final int MOST_POINTS = 400;

  private final Trace trace;
  private final double duration;
  private final int mostSeries;

  /** Marks that are no further apart than this show one lasting state. */
  private final double tick;

  public ChartReducer(Scenario scenario, Trace trace, int mostSeries) {
    this.mostSeries = mostSeries;
    this.trace = trace;
    this.duration = trace.result().costs().duration();
    this.tick = scenario.observation() == Observation.TICK ? scenario.tick() : 0;
  }

  public List<RunChart> charts(String strategy, int mostPoints) {
    Map<String, List<ChartPoint>> byChart = grouped(trace.chartPoints(), ChartPoint::chart);
    int shown = Math.min(MOST_CHARTS, byChart.size());
    return byChart.values().stream()
        .limit(shown)
        .map(points -> chart(strategy, points, mostPoints / shown))
        .toList();
  }

  private RunChart chart(String strategy, List<ChartPoint> points, int mostPoints) {
    Map<String, List<ChartPoint>> bySeries = grouped(points, Deadlines::seriesOf);
    int shown =
        Math.min(bySeries.size(), Math.max(1, Math.min(mostSeries, mostPoints / FEWEST_POINTS)));
    int each = Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, mostPoints / shown));
    List<RunChart.Line> lines = new ArrayList<>();
    List<RunChart.Marks> rows = new ArrayList<>();
    List<List<ChartPoint>> all =
        bySeries.keySet().stream().sorted(RunChart.BY_NAME).map(bySeries::get).toList();
    for (int i = 0; i < shown; i++) {
      List<ChartPoint> series = all.get((int) ((long) i * all.size() / shown));
      String name = Deadlines.seriesOf(series.get(0));
      if (series.get(0).value().isPresent()) {
        lines.add(new RunChart.Line(name, thinned(series, each)));
      } else {
        rows.add(marks(name, series, each));
      }
    }
    double end = points.stream().mapToDouble(ChartPoint::time).reduce(duration, Math::max);
    return new RunChart(points.get(0).chart(), strategy, end, lines, rows, all.size() - shown);
  }

  /** Keeps the ends, and the lowest and highest point of each stretch, so that no peak is lost. */
  private static List<Point> thinned(List<ChartPoint> series, int most) {
    List<Point> points =
        series.stream()
            .map(point -> new Point(point.time(), point.value().orElse(Double.NaN)))
            .filter(point -> Double.isFinite(point.y()))
            .toList();
    if (points.size() <= most) {
      return points;
    }
    Set<Integer> kept = new TreeSet<>(List.of(0, points.size() - 1));
    Comparator<Integer> byValue = Comparator.comparingDouble(index -> points.get(index).y());
    int stretch = 2 * points.size() / most + 1;
    for (int from = 0; from < points.size(); from += stretch) {
      List<Integer> indices =
          IntStream.range(from, Math.min(points.size(), from + stretch)).boxed().toList();
      kept.add(Collections.min(indices, byValue));
      kept.add(Collections.max(indices, byValue));
    }
    return kept.stream().map(points::get).toList();
  }

  private RunChart.Marks marks(String name, List<ChartPoint> series, int most) {
    Map<Boolean, List<Double>> times =
        series.stream()
            .sorted(Comparator.comparingDouble(ChartPoint::time))
            .collect(
                Collectors.partitioningBy(
                    Deadlines::isDeadline,
                    Collectors.mapping(ChartPoint::time, Collectors.toList())));
    return new RunChart.Marks(
        name,
        spans(requireNonNull(times.get(false)), tick, most),
        spans(requireNonNull(times.get(true)), 0, most).stream().map(RunChart.Span::to).toList());
  }

  /** Joins times that are within a gap of each other, widening the gap until few spans remain. */
  private List<RunChart.Span> spans(List<Double> times, double gap, int most) {
    List<RunChart.Span> spans = new ArrayList<>();
    for (double time : times) {
      int last = spans.size() - 1;
      if (last >= 0 && time - spans.get(last).to() <= gap * 1.001) {
        spans.set(last, new RunChart.Span(spans.get(last).from(), time));
      } else {
        spans.add(new RunChart.Span(time, time));
      }
    }
    if (spans.size() <= most) {
      return spans;
    }
    double whole = times.get(times.size() - 1) - times.get(0);
    return spans(times, Math.max(2 * gap, whole / MOST_POINTS), most);
  }

  private static Map<String, List<ChartPoint>> grouped(
      List<ChartPoint> points, Function<ChartPoint, String> key) {
    return points.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
