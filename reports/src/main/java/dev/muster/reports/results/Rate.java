package dev.muster.reports.results;

import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * How often something happened, with the exact 95% interval of Clopper and Pearson for its
 * probability. With a total of 0 the share is NaN and the interval is [0, 1].
 */
public record Rate(long count, long total) {
  private static final double TAIL = 0.025;
  private static final double ACCURACY = 1e-14;

  public Rate {
    if (count < 0 || count > total) {
      throw new IllegalArgumentException("a count of " + count + " out of " + total);
    }
  }

  public double share() {
    return (double) count / total;
  }

  public double low() {
    return count == 0 ? 0 : betaQuantile(count, total - count + 1, TAIL);
  }

  public double high() {
    return count == total ? 1 : betaQuantile(count + 1, total - count, 1 - TAIL);
  }

  /** How often it did not happen. */
  public Rate complement() {
    return new Rate(total - count, total);
  }

  private static double betaQuantile(long alpha, long beta, double probability) {
    return new BetaDistribution(null, (double) alpha, (double) beta, ACCURACY)
        .inverseCumulativeProbability(probability);
  }
}
