package dev.muster.sim.internal.log;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Tells the unit of a log's times from their size. */
final class TimeUnits {
  /** How many of a log's units make one of the plan's, and the flag's value that undoes that. */
  private record Unit(double perPlanUnit, String description, String scale) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit(1e9, "nanoseconds", "1e-9"),
          new Unit(1e6, "microseconds", "1e-6"),
          new Unit(1e3, "milliseconds", "0.001"),
          new Unit(1, "the plan's own unit", "1"),
          new Unit(60, "seconds, and the plan in minutes", "1/60"),
          new Unit(3600, "seconds, and the plan in hours", "1/3600"),
          new Unit(1e-3, "seconds, and the plan in milliseconds", "1000"),
          new Unit(1.0 / 60, "minutes", "60"),
          new Unit(1.0 / 3600, "hours", "3600"),
          new Unit(1.0 / 86_400, "days", "86400"));

  /** The seconds from 1970 to 2001 and to 2049. */
  private static final double EARLIEST_EPOCH = 1e9;

  private static final double LATEST_EPOCH = 2.5e9;

  private TimeUnits() {}

  /** What to do about times that are this many times the plan's. */
  static String advice(double factor) {
    Unit unit = Collections.min(UNITS, Comparator.comparingDouble(each -> mismatch(each, factor)));
    return mismatch(unit, factor) < Math.log(4)
        ? "The log seems to be in %s. If so, give --time-scale %s."
            .formatted(unit.description(), unit.scale())
        : "The log seems to be in another unit. If so, give about --time-scale %s."
            .formatted(rough(1 / factor));
  }

  private static double mismatch(Unit unit, double factor) {
    return Math.abs(Math.log(factor / unit.perPlanUnit()));
  }

  static String rough(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(3))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** For a number that could be a time since 1970, how many of its units make a second. */
  static OptionalDouble perSecondSince1970(BigDecimal time) {
    return DoubleStream.of(1, 1e3, 1e6, 1e9)
        .filter(
            unit ->
                time.doubleValue() >= EARLIEST_EPOCH * unit
                    && time.doubleValue() <= LATEST_EPOCH * unit)
        .findFirst();
  }
}
