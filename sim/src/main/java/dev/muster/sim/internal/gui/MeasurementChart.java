package dev.muster.sim.internal.gui;

import static java.util.Objects.requireNonNull;

import dev.muster.sim.internal.scene.Box;
import dev.muster.sim.internal.scene.Palette;
import dev.muster.sim.internal.scene.Team;
import dev.muster.sim.run.Trace;
import dev.muster.world.Point;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A chart that a planner's measurement or a monitor draws: lines, or rows of marks. */
record MeasurementChart(Ink ink, Team team, Moment moment) {
  private static final double LEAST_NAMED_ROW = 11;
  private static final int MOST_DOTS = 20;

  /** The axes span the whole run, so they hold still while the chart fills. */
  void paint(Box box, String title, List<Trace.ChartPoint> points) {
    Map<String, List<Trace.ChartPoint>> series = new LinkedHashMap<>();
    for (Trace.ChartPoint point : points) {
      series.computeIfAbsent(point.series(), name -> new ArrayList<>()).add(point);
    }
    String heading = Ink.fit(title, Theme.STRONG, box.width());
    double titleEnd = ink.text(heading, Theme.STRONG, Theme.TEXT, box.x(), box.y() + 9);
    DoubleSummaryStatistics values =
        points.stream()
            .flatMapToDouble(point -> point.value().stream())
            .filter(Double::isFinite)
            .summaryStatistics();
    Plot.Range times = new Plot.Range(0, moment.recording().duration());
    if (values.getCount() == 0) {
      paintRows(box, times, series);
    } else {
      double margin =
          values.getMax() > values.getMin() ? 0.06 * (values.getMax() - values.getMin()) : 1;
      Plot.Range range = new Plot.Range(values.getMin() - margin, values.getMax() + margin);
      paintLines(Plot.in(box, 34, times, range), series);
      paintKey(List.copyOf(series.keySet()), titleEnd, box);
    }
  }

  private void paintRows(Box box, Plot.Range times, Map<String, List<Trace.ChartPoint>> series) {
    List<String> rows = new ArrayList<>(series.keySet());
    rows.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    double widest = rows.stream().mapToDouble(row -> Ink.width(row, Theme.SMALL)).max().orElse(0);
    double labelWidth = Math.max(34, Math.min(box.width() / 3, widest + 8));
    Plot plot = Plot.in(box, labelWidth, times, new Plot.Range(0, rows.size()));
    Box frame = plot.frame();
    plot.paintTimeAxis(ink);
    double height = frame.height() / rows.size();
    int namedEvery = (int) Math.ceil(LEAST_NAMED_ROW / height);
    for (int row = 0; row < rows.size(); row++) {
      double y = frame.y() + (row + 0.5) * height;
      if (row % namedEvery == 0) {
        ink.rule(frame.x(), y, frame.right(), y, Theme.RULE);
        String name = Ink.fit(rows.get(row), Theme.SMALL, labelWidth - 6);
        ink.textEndingAt(name, Theme.SMALL, Theme.MUTED, frame.x() - 5, y);
      }
      for (Trace.ChartPoint mark : soFar(requireNonNull(series.get(rows.get(row))))) {
        Point at = new Point(plot.pixel(mark.time(), 0).x(), y);
        ink.fill(Ink.disc(at, Math.max(1, Math.min(3.5, 0.35 * height))), Theme.ACCENT);
      }
    }
  }

  private void paintLines(Plot plot, Map<String, List<Trace.ChartPoint>> series) {
    plot.paintValueAxis(ink, 0);
    plot.paintTimeAxis(ink);
    int index = 0;
    for (Map.Entry<String, List<Trace.ChartPoint>> entry : series.entrySet()) {
      Color colour = colourOf(entry.getKey(), index++);
      List<Point> line = new ArrayList<>();
      for (Trace.ChartPoint point : soFar(entry.getValue())) {
        if (point.value().isEmpty()) {
          ink.fill(Ink.disc(plot.pixel(point.time(), plot.values().low()), 2.5), colour);
        } else if (Double.isFinite(point.value().getAsDouble())) {
          line.add(plot.pixel(point.time(), point.value().getAsDouble()));
        }
      }
      ink.stroke(Ink.line(line), colour, 1.6);
      int dotted = entry.getValue().size() <= MOST_DOTS ? line.size() : Math.min(1, line.size());
      line.subList(line.size() - dotted, line.size())
          .forEach(at -> ink.fill(Ink.disc(at, 2.5), colour));
    }
  }

  /** Names the lines in their colours, if all the names fit beside the title. */
  private void paintKey(List<String> names, double titleEnd, Box box) {
    double width =
        names.stream().mapToDouble(name -> Ink.width(name, Theme.SMALL_STRONG) + 9).sum();
    double x = box.right() - width;
    for (int index = 0; box.right() - width > titleEnd && index < names.size(); index++) {
      String name = names.get(index);
      x = ink.text(name, Theme.SMALL_STRONG, colourOf(name, index), x + 9, box.y() + 9);
    }
  }

  /** A line that is named after a robot has its colour. */
  private Color colourOf(String series, int index) {
    return team.robots().stream()
        .filter(robot -> robot.name().equals(series))
        .findFirst()
        .map(Theme::of)
        .orElseGet(() -> Color.decode(Palette.robot(index)));
  }

  private List<Trace.ChartPoint> soFar(List<Trace.ChartPoint> points) {
    return points.stream().filter(point -> point.time() <= moment.time()).toList();
  }
}
