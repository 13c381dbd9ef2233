package dev.muster.reports.internal.text;

import dev.muster.reports.results.Histogram;
import dev.muster.reports.results.Rate;
import dev.muster.unstable.motion.Geometry;
import dev.muster.unstable.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Rates and measured amounts as text, rounded so that they never claim more than the data. */
public final class Amounts {
  /** Stands in a table where there is no value. */
  public static final String NONE = "-";

  private static final double SMALLEST_PLAIN = 0.001;
  private static final double LARGEST_PLAIN = 1e12;

  private Amounts() {}

  /** "29.1%". It is "0%" or "100%" only if that is exact. */
  public static String percent(Rate rate) {
    return rate.total() == 0 ? NONE : percentDigits(rate.share(), RoundingMode.HALF_UP) + "%";
  }

  /** "26.3-32.1%", rounded outward. */
  public static String interval(Rate rate) {
    return rate.total() == 0
        ? NONE
        : percentDigits(rate.low(), RoundingMode.FLOOR) + "-" + upperBound(rate);
  }

  /** The upper end of the interval, rounded up: "0.37%". */
  public static String upperBound(Rate rate) {
    return percentDigits(rate.high(), RoundingMode.CEILING) + "%";
  }

  /** "12 of 1,000". */
  public static String outOf(Rate rate) {
    return Numbers.grouped(rate.count()) + " of " + Numbers.grouped(rate.total());
  }

  /** A measured amount, to about four digits: "0.125", "35.27", "15,930". */
  public static String amount(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (size >= LARGEST_PLAIN || (size > 0 && size < SMALLEST_PLAIN)) {
      return String.format(Locale.ROOT, "%.1e", value);
    }
    if (size >= 999.95) {
      return Numbers.grouped(Math.round(value));
    }
    return Numbers.rounded(value, size >= 100 ? 1 : size >= 1 ? 2 : size >= 0.1 ? 3 : 4);
  }

  /** A gap between bodies. One that is below 0 only by rounding is no overlap. */
  public static String gap(double value) {
    return amount(Math.abs(value) <= Geometry.TOLERANCE ? 0 : value);
  }

  public static String mean(Histogram values) {
    return values.isEmpty() ? NONE : amount(values.mean());
  }

  /** "2.35 (1.95 to 4.18)", or one number where the values look alike. */
  public static String meanAndRange(Histogram values) {
    String least = amount(values.min());
    String most = amount(values.max());
    return least.equals(most) ? least : mean(values) + " (" + least + " to " + most + ")";
  }

  /** One decimal, or as many as give two digits of the distance from 0% or 100%. */
  private static String percentDigits(double share, RoundingMode rounding) {
    if (share == 0 || share == 1) {
      return share == 0 ? "0" : "100";
    }
    BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2);
    BigDecimal distance = percent.min(BigDecimal.valueOf(100).subtract(percent));
    int decimals = Math.max(1, distance.round(new MathContext(2)).stripTrailingZeros().scale());
    return percent.setScale(decimals, rounding).toPlainString();
  }
}
