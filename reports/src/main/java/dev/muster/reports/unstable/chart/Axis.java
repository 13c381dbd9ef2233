package dev.muster.reports.unstable.chart;

import dev.muster.reports.internal.text.Ellipsis;
import dev.muster.reports.unstable.scene.Box;
import dev.muster.unstable.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A linear scale with ticks at the multiples of a round step.
 *
 * @param names if any, they stand for the ticks at 0, 1, 2 and so on
 */
public record Axis(
    String title, double min, double max, double step, String unit, List<String> names) {
  private static final int MOST_STEPS = 6;
  private static final int LONGEST_NAME = 18;
  private static final double ROUNDING = 1e-9;

  /** A scale that ends on ticks, and holds the range. */
  public static Axis covering(String title, double low, double high) {
    return covering(title, low, high, 0);
  }

  private static Axis covering(String title, double low, double high, double leastStep) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= size * 1e-6) {
      double margin = size == 0 ? 1 : size / 10;
      return covering(title, low == 0 ? 0 : low - margin, high + margin, leastStep);
    }
    double step = Math.max(leastStep, roundStep((high - low) / MOST_STEPS));
    return new Axis(
        title,
        Math.floor(low / step + ROUNDING) * step,
        Math.ceil(high / step - ROUNDING) * step,
        step,
        "",
        List.of());
  }

  /** Like {@link #covering}, with no ticks between whole numbers. */
  public static Axis whole(String title, double low, double high) {
    return covering(title, low, high, 1);
  }

  /** A scale over exactly this range, with no more than about this many steps. */
  public static Axis spanning(double low, double high, double mostSteps, double leastStep) {
    double length = Math.max(high - low, ROUNDING * Math.max(1, Math.abs(low)));
    double step = Math.max(leastStep, roundStep(length / Math.max(2, mostSteps)));
    return new Axis("", low, low + length, step, "", List.of());
  }

  /** A scale for percentages, from at most the given one to 100. */
  public static Axis percent(String title, double lowest) {
    Axis plain = covering(title, Math.min(lowest, 99.99), 100);
    return new Axis(title, plain.min, plain.max, plain.step, "%", List.of());
  }

  /** A scale with an equal stretch for each of some things, around its index. */
  public static Axis named(String title, List<String> names) {
    return new Axis(title, -0.5, names.size() - 0.5, 1, "", names);
  }

  /** This scale, ending at a value that need not be a tick. */
  public Axis endingAt(double end) {
    return end > min ? new Axis(title, min, end, step, unit, names) : this;
  }

  /** This scale with room at both ends. */
  public Axis padded(double room) {
    return new Axis(title, min - room, max + room, step, unit, names);
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(step -> step >= least * (1 - ROUNDING))
        .findFirst()
        .orElse(10 * power);
  }

  /** Where a value lies if this axis runs across a frame. */
  public double x(Box frame, double value) {
    return frame.x() + share(value) * frame.width();
  }

  /** Where a value lies if this axis runs up a frame. */
  public double y(Box frame, double value) {
    return frame.y() + (1 - share(value)) * frame.height();
  }

  /** Where a value lies, from 0 at one end to 1 at the other; what lies outside, at the end. */
  private double share(double value) {
    return Math.max(0, Math.min(1, (value - min) / (max - min)));
  }

  public double[] ticks() {
    long first = (long) Math.ceil(min / step - ROUNDING);
    long last = (long) Math.floor(max / step + ROUNDING);
    return LongStream.rangeClosed(first, last)
        .filter(tick -> names.isEmpty() || (tick >= 0 && tick < names.size()))
        .mapToDouble(tick -> tick * step)
        .toArray();
  }

  public String label(double tick) {
    if (!names.isEmpty()) {
      return Ellipsis.middle(names.get((int) tick), LONGEST_NAME);
    }
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + ROUNDING));
    if (tick == 0) {
      return "0" + unit;
    }
    if (decimals > 5 || step >= 1e9) {
      return String.format(Locale.ROOT, "%.1e", tick) + unit;
    }
    if (step >= 100_000) {
      return Numbers.rounded(tick / 1e6, 1) + "M" + unit;
    }
    return (decimals == 0 ? Numbers.grouped(Math.round(tick)) : Numbers.fixed(tick, decimals))
        + unit;
  }
}
