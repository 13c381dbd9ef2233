package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Animation;
import dev.muster.reports.unstable.scene.Box;
import dev.muster.reports.unstable.scene.Team;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.Trace;
import dev.muster.world.Point;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The local counters over the last steps, above the anchor time and the band τ wide in which a
 * τ-robust plan keeps its promise. Of a large team only the leading counter is drawn.
 */
record CounterChart(Ink ink, Team team, Moment moment) {
  private static final double FEWEST_STEPS = 3;
  private static final double MOST_STEPS = 10;
  private static final int MOST_LINES = 30;
  private static final int SAMPLES = 50;
  private static final double MOST_LIFT = 0.25;
  private static final Color BAND = Theme.faded(Theme.GOOD, 0.16);

  void paint(Box box) {
    Recording recording = moment.recording();
    int tau = recording.strategy().tau();
    double steps =
        Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, moment.time() / recording.stepTime()));
    double span = steps * recording.stepTime();
    double start = Math.max(0, moment.time() - span);
    double step = recording.stepTime();
    double bottom = mean(this::anchor, start - step, start);
    double top =
        mean(
            time -> Math.max(leader(time), anchor(time) + tau),
            moment.time(),
            moment.time() + step);
    Plot.Range values = new Plot.Range(bottom - 0.3, Math.max(top, bottom + steps + tau) + 0.5);
    Plot plot = Plot.in(box, 34, new Plot.Range(start, start + 1.04 * span), values);
    paintTitle(box, tau);
    plot.paintValueAxis(ink, 1);
    plot.paintTimeAxis(ink);
    ink.within(plot.frame().grown(2), () -> paintLines(plot, tau));
  }

  /** The axis follows means over a step, so that it glides where the counters jump. */
  private static double mean(DoubleUnaryOperator function, double from, double to) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(sample -> function.applyAsDouble(from + (to - from) * sample / SAMPLES))
        .average()
        .orElseThrow();
  }

  private void paintTitle(Box box, int tau) {
    double y = box.y() + 9;
    ink.text("Local counters", Theme.STRONG, Theme.TEXT, box.x(), y);
    double x = box.right();
    if (tau > 0) {
      x = ink.textEndingAt("τ = " + tau, Theme.SMALL, Theme.MUTED, x, y) - 19;
      ink.fill(Ink.rectangle(new Box(x, y - 5, 14, 10), 2), BAND);
      x -= 12;
    }
    x = ink.textEndingAt("anchor time", Theme.SMALL, Theme.MUTED, x, y) - 6;
    ink.stroke(Ink.line(List.of(new Point(x - 13, y), new Point(x, y))), Theme.TEXT, 2.2);
  }

  private void paintLines(Plot plot, int tau) {
    List<Point> anchor = staircase(plot, this::anchor);
    List<Point> band = staircase(plot, time -> anchor(time) + tau + MOST_LIFT);
    Collections.reverse(band);
    band.addAll(anchor);
    if (tau > 0) {
      ink.fill(Ink.polygon(band), BAND);
    }
    int size = team.robots().size();
    if (size > MOST_LINES) {
      List<Point> leader = staircase(plot, this::leader);
      ink.stroke(Ink.line(leader), Theme.ACCENT, 1.5);
      ink.text(
          "largest counter", Theme.SMALL, Theme.ACCENT, plot.frame().x() + 6, plot.frame().y() + 8);
    } else {
      IntStream.range(0, size).forEach(robot -> paintRobot(plot, robot));
    }
    ink.stroke(Ink.line(anchor), Theme.TEXT, 2.2);
    for (Fault fault : moment.faults()) {
      double x = plot.pixel(fault.time(), 0).x();
      ink.rule(x, plot.frame().y(), x, plot.frame().bottom(), Theme.BAD);
    }
  }

  private void paintRobot(Plot plot, int robot) {
    Animation animation = moment.recording().animation();
    // Lifted a little, each by its own amount, or equal counters would hide each other.
    double lift = MOST_LIFT * (robot + 1) / team.robots().size();
    DoubleUnaryOperator counter =
        time ->
            animation.isLost(robot, time)
                ? Double.NaN
                : (double) animation.departureOf(robot, time).counter() + lift;
    Color colour = Theme.faded(Theme.of(team.robots().get(robot)), 0.85);
    ink.stroke(Ink.line(staircase(plot, counter)), colour, 1.2);
  }

  /** Samples a step function at each pixel up to now, or until it has no value. */
  private List<Point> staircase(Plot plot, DoubleUnaryOperator function) {
    List<Point> corners = new ArrayList<>();
    double pixel = (plot.times().high() - plot.times().low()) / Math.max(1, plot.frame().width());
    double last = function.applyAsDouble(plot.times().low());
    for (int column = 0; !Double.isNaN(last); column++) {
      double time = Math.min(moment.time(), plot.times().low() + column * pixel);
      double value = function.applyAsDouble(time);
      if (column == 0 || value != last || time == moment.time()) {
        corners.add(plot.pixel(time, last));
        corners.add(plot.pixel(time, Double.isNaN(value) ? last : value));
      }
      last = time == moment.time() ? Double.NaN : value;
    }
    return corners;
  }

  private double anchor(double time) {
    return (double) moment.recording().letterAt(time).map(Trace.Letter::anchorTime).orElse(0L);
  }

  private double leader(double time) {
    return anchor(time)
        + (double) moment.recording().letterAt(time).map(Trace.Letter::spread).orElse(0L);
  }
}
