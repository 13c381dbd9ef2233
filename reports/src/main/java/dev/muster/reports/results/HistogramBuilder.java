package dev.muster.reports.results;

import java.util.Arrays;

/**
 * Folds numbers into a histogram of bounded size without knowing their range beforehand. The width
 * of a bin is a power of two and its start a multiple of that, so doubling the width merges bins
 * exactly, and the final bins do not depend on the order of the values.
 */
final class HistogramBuilder {
  static final int MOST_BINS = 128;

  private static final int FINEST_EXPONENT = -80;

  /** Values that agree in this many bits share a bin: they differ only by rounding. */
  private static final int PRECISION_BITS = 30;

  private long[] bins = new long[MOST_BINS];
  private long firstBin;
  private int exponent = FINEST_EXPONENT;
  private long count;
  private double mean;
  private double squaredDeviations;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private boolean whole = true;

  /** Adds a value, unless it is NaN or infinite. */
  void add(double value) {
    if (!Double.isFinite(value)) {
      return;
    }
    if (value < min || value > max) {
      min = Math.min(min, value);
      max = Math.max(max, value);
      rebin(exponent);
    }
    bins[(int) (binOf(value, exponent) - firstBin)]++;
    whole &= value == Math.rint(value);
    count++;
    double deviation = value - mean;
    mean += deviation / count;
    squaredDeviations += deviation * (value - mean);
  }

  Histogram build() {
    if (count == 0) {
      return Histogram.EMPTY;
    }
    int shown = whole ? Math.max(exponent, 0) : exponent;
    long first = binOf(min, shown);
    int size = (int) (binOf(max, shown) - first + 1);
    double width = Math.scalb(1.0, shown);
    return new Histogram(
        count,
        mean,
        count > 1 ? Math.sqrt(squaredDeviations / (count - 1)) : 0,
        min,
        max,
        whole,
        first * width,
        width,
        Arrays.stream(merged(shown), 0, size).boxed().toList());
  }

  private void rebin(int leastExponent) {
    int magnitude = Math.getExponent(Math.max(Math.abs(min), Math.abs(max)));
    int fitting = Math.max(leastExponent, magnitude - PRECISION_BITS);
    while (binOf(max, fitting) - binOf(min, fitting) >= MOST_BINS) {
      fitting++;
    }
    bins = merged(fitting);
    firstBin = binOf(min, fitting);
    exponent = fitting;
  }

  /** The counts in bins that are at least as wide as now, starting with the smallest value's. */
  private long[] merged(int wider) {
    long[] merged = new long[MOST_BINS];
    int shift = Math.min(wider - exponent, Long.SIZE - 1);
    long first = binOf(min, wider);
    for (int bin = 0; bin < MOST_BINS; bin++) {
      if (bins[bin] > 0) {
        merged[(int) (((firstBin + bin) >> shift) - first)] += bins[bin];
      }
    }
    return merged;
  }

  private static long binOf(double value, int exponent) {
    long bin = (long) Math.floor(Math.scalb(value, -exponent));
    // Scaling may underflow to zero, which lies in the wrong bin for a negative value.
    return value < 0 ? Math.min(bin, -1) : bin;
  }
}
