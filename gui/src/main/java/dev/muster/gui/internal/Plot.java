package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Box;
import dev.muster.unstable.text.Numbers;
import dev.muster.world.Point;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * The axes of a chart over time.
 *
 * @param frame the pixels within the axes
 */
record Plot(Box frame, Range times, Range values) {
  private static final double TITLE = 26;
  private static final double TIME_AXIS = 20;

  /** An interval that is never empty. */
  record Range(double low, double high) {
    Range {
      high = Math.max(high, low + Math.max(1e-9, 1e-9 * Math.abs(low)));
    }

    double share(double value) {
      return (value - low) / (high - low);
    }

    /** At most about this many round numbers within the range. */
    DoubleStream ticks(double most, double leastStep) {
      double rough = Math.max(leastStep, (high - low) / Math.max(2, most));
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          DoubleStream.of(1, 2, 5).filter(it -> it * power >= rough).min().orElse(10) * power;
      return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
          .mapToDouble(index -> (double) index * step);
    }
  }

  /** A plot that leaves room in a box for a title above and for labels on the left and below. */
  static Plot in(Box box, double labelWidth, Range times, Range values) {
    Box frame =
        new Box(
            box.x() + labelWidth,
            box.y() + TITLE,
            box.width() - labelWidth - 8,
            Math.max(1, box.height() - TITLE - TIME_AXIS));
    return new Plot(frame, times, values);
  }

  Point pixel(double time, double value) {
    return new Point(
        frame.x() + times.share(time) * frame.width(),
        frame.bottom() - values.share(value) * frame.height());
  }

  void paintTimeAxis(Ink ink) {
    ink.rule(frame.x(), frame.bottom(), frame.right(), frame.bottom(), Theme.ROAD);
    double y = frame.bottom() + 12;
    double end = ink.textEndingAt("time", Theme.SMALL, Theme.MUTED, frame.right() + 6, y);
    for (double time : times.ticks(frame.width() / 50, 0).toArray()) {
      double x = pixel(time, 0).x();
      String label = Numbers.rounded(time, 6);
      ink.rule(x, frame.bottom(), x, frame.bottom() + 3, Theme.ROAD);
      if (x + Ink.width(label, Theme.SMALL) / 2 + 6 < end) {
        ink.centred(label, Theme.SMALL, Theme.MUTED, new Point(x, y));
      }
    }
  }

  void paintValueAxis(Ink ink, double leastStep) {
    for (double value : values.ticks(frame.height() / 26, leastStep).toArray()) {
      double y = pixel(0, value).y();
      ink.rule(frame.x(), y, frame.right(), y, Theme.faded(Theme.RULE, 0.6));
      ink.textEndingAt(Numbers.rounded(value, 6), Theme.SMALL, Theme.MUTED, frame.x() - 5, y);
    }
  }
}
