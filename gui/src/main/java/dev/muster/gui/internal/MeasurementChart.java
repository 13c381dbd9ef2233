package dev.muster.gui.internal;

import static java.util.Objects.requireNonNull;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Palette;
import dev.muster.reports.unstable.scene.Team;
import dev.muster.sim.run.Trace;
import dev.muster.sim.unstable.trace.Deadlines;
import dev.muster.world.Point;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A chart that a planner's measurement or a monitor draws: lines, or rows of marks. */
record MeasurementChart(Ink ink, Team team, Moment moment) {
  private static final double LEAST_NAMED_ROW = 8;
  private static final int MOST_KEY_LINES = 3;
  private static final double KEY_LINE = 13;
  private static final Font KEY = Theme.SMALL_STRONG.deriveFont(11f);
  private static final int MOST_DOTS = 20;

  /** The axes span the whole run, so they hold still while the chart fills. */
  void paint(Box box, String title, List<Trace.ChartPoint> points) {
    Map<String, List<Trace.ChartPoint>> series = new LinkedHashMap<>();
    for (Trace.ChartPoint point : points) {
      series.computeIfAbsent(Deadlines.seriesOf(point), name -> new ArrayList<>()).add(point);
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
      double taken = paintKey(List.copyOf(series.keySet()), titleEnd, box);
      paintLines(Plot.in(box.below(taken), 34, times, range), series);
    }
  }

  private void paintRows(Box box, Plot.Range times, Map<String, List<Trace.ChartPoint>> series) {
    List<String> rows = new ArrayList<>(series.keySet());
    rows.sort(Comparator.comparing(MeasurementChart::withPaddedNumbers));
    double pitch = Plot.in(box, 0, times, times).frame().height() / rows.size();
    Font font =
        pitch < LEAST_NAMED_ROW
            ? Theme.SMALL
            : Theme.SMALL.deriveFont((float) Math.min(12, pitch + 0.5));
    double widest = rows.stream().mapToDouble(row -> Ink.width(row, font)).max().orElse(0);
    double labelWidth = Math.max(34, Math.min(box.width() / 3, widest + 8));
    Plot plot = Plot.in(box, labelWidth, times, new Plot.Range(0, rows.size()));
    Box frame = plot.frame();
    plot.paintTimeAxis(ink);
    int namedEvery = pitch < LEAST_NAMED_ROW ? (int) Math.ceil(font.getSize2D() / pitch) : 1;
    for (int row = 0; row < rows.size(); row++) {
      double y = frame.y() + (row + 0.5) * pitch;
      if (row % namedEvery == 0) {
        ink.rule(frame.x(), y, frame.right(), y, Theme.RULE);
        String name = Ink.fit(rows.get(row), font, labelWidth - 6);
        ink.textEndingAt(name, font, Theme.MUTED, frame.x() - 5, y);
      }
      for (Trace.ChartPoint mark : soFar(requireNonNull(series.get(rows.get(row))))) {
        Point at = new Point(plot.pixel(mark.time(), 0).x(), y);
        double radius = Math.max(1, Math.min(3.5, 0.35 * pitch));
        if (Deadlines.isDeadline(mark)) {
          Point top = new Point(at.x(), y - 1.6 * radius);
          ink.stroke(Ink.line(List.of(top, new Point(at.x(), y + 1.6 * radius))), Theme.TEXT, 2);
        } else {
          ink.fill(Ink.disc(at, radius), Theme.ACCENT);
        }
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

  /** Names the lines in their colours, unless they are too many, and gives the height taken. */
  private double paintKey(List<String> names, double titleEnd, Box box) {
    List<Point> starts = new ArrayList<>();
    Point next = new Point(titleEnd + 14, 0);
    for (String name : names) {
      double width = Ink.width(name, KEY);
      if (next.x() + width > box.right()) {
        next = new Point(box.x(), next.y() + KEY_LINE);
      }
      starts.add(next);
      next = new Point(next.x() + width + 9, next.y());
    }
    if (next.y() > Math.min((MOST_KEY_LINES - 1) * KEY_LINE, box.height() / 5)) {
      return 0;
    }
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      Point start = starts.get(index);
      ink.text(
          Ink.fit(name, KEY, box.width()),
          KEY,
          colourOf(name, index),
          start.x(),
          box.y() + 10 + start.y());
    }
    return next.y();
  }

  /** Sorts v2 before v10. */
  private static String withPaddedNumbers(String name) {
    return Pattern.compile("\\d{1,9}")
        .matcher(name)
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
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
