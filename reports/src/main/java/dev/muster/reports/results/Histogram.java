package dev.muster.reports.results;

import java.util.List;

/**
 * The distribution of a number over the runs in which it had a value. Mean, standard deviation and
 * extremes are exact; quantiles are right to within one bin. Without any value, all parts are 0.
 *
 * @param whole whether every value was a whole number
 * @param bins bin i counts the values from {@code binStart + i * binWidth} up to the next bin's
 *     start
 */
public record Histogram(
    long count,
    double mean,
    double standardDeviation,
    double min,
    double max,
    boolean whole,
    double binStart,
    double binWidth,
    List<Long> bins) {
  static final Histogram EMPTY = new Histogram(0, 0, 0, 0, 0, false, 0, 0, List.of());

  public Histogram {
    bins = List.copyOf(bins);
    if (bins.stream().anyMatch(bin -> bin < 0)
        || bins.stream().mapToLong(Long::longValue).sum() != count) {
      throw new IllegalArgumentException("the bins do not add up to the count of " + count);
    }
    if (count > 0 && !(binWidth > 0 && min <= max)) {
      throw new IllegalArgumentException("binWidth must be positive, and min at most max");
    }
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** The least value that a bin can hold. */
  public double leastIn(int bin) {
    return Math.max(min, binStart + bin * binWidth);
  }

  /** No value in a bin is greater than this. */
  public double mostIn(int bin) {
    return Math.min(max, binStart + (bin + 1) * binWidth - (whole ? 1 : 0));
  }

  /** The value that this share of all values does not exceed: 0.5 gives the median. */
  public double quantile(double share) {
    double remaining = share * count;
    for (int bin = 0; bin < bins.size(); bin++) {
      long inBin = bins.get(bin);
      if (inBin > 0 && remaining <= inBin) {
        double offset = binWidth * remaining / inBin;
        double within = whole ? Math.max(0, Math.ceil(offset) - 1) : offset;
        return Math.max(min, Math.min(max, binStart + bin * binWidth + within));
      }
      remaining -= inBin;
    }
    return max;
  }
}
