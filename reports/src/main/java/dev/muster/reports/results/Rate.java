package dev.muster.reports.results;

import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * How often something happened, with a 95% interval for its probability. With a total of 0 the
 * share is NaN and the interval is [0, 1].
 *
 * @param sequential whether the total depended on the outcomes. If so, the interval is a confidence
 *     sequence, which holds for all totals at once; if not, it is Clopper and Pearson's.
 */
public record Rate(long count, long total, boolean sequential) {
  private static final double TAIL = 0.025;
  private static final double ACCURACY = 1e-14;

  public Rate {
    if (count < 0 || count > total) {
      throw new IllegalArgumentException("a count of " + count + " out of " + total);
    }
  }

  /** For a total that was fixed beforehand. */
  public Rate(long count, long total) {
    this(count, total, false);
  }

  public double share() {
    return (double) count / total;
  }

  public double low() {
    if (sequential) {
      return new MixtureMartingale(count, total - count).low(2 * TAIL);
    }
    return count == 0 ? 0 : betaQuantile(count, total - count + 1, TAIL);
  }

  public double high() {
    if (sequential) {
      return 1 - complement().low();
    }
    return count == total ? 1 : betaQuantile(count + 1, total - count, 1 - TAIL);
  }

  /** How often it did not happen. */
  public Rate complement() {
    return new Rate(total - count, total, sequential);
  }

  boolean isNarrowerThan(double width) {
    return high() - low() <= width;
  }

  private static double betaQuantile(long alpha, long beta, double probability) {
    return new BetaDistribution(null, (double) alpha, (double) beta, ACCURACY)
        .inverseCumulativeProbability(probability);
  }
}
