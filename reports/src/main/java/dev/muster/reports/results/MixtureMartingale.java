package dev.muster.reports.results;

import org.apache.commons.math3.special.Beta;

/**
 * Evidence against a probability of success that may be looked at after every run (Robbins, 1970).
 * It is the likelihood of the runs under Jeffreys' prior, over their likelihood under that
 * probability. By Ville's inequality, the evidence against the true one ever reaches 1/α with a
 * chance of at most α.
 */
final class MixtureMartingale {
  private static final int HALVINGS = 60;

  private final double successes;
  private final double failures;
  private final double logMixture;

  MixtureMartingale(long successes, long failures) {
    this.successes = (double) successes;
    this.failures = (double) failures;
    logMixture = Beta.logBeta(this.successes + 0.5, this.failures + 0.5) - StrictMath.log(Math.PI);
  }

  /** The least probability that the runs do not rule out at this level. */
  double low(double level) {
    double ruledOut = 0;
    double plausible = successes / Math.max(1, successes + failures);
    for (int i = 0; i < HALVINGS && successes > 0; i++) {
      double middle = (ruledOut + plausible) / 2;
      if (pValue(middle) <= level) {
        ruledOut = middle;
      } else {
        plausible = middle;
      }
    }
    return ruledOut;
  }

  /** For a probability strictly between 0 and 1. */
  double pValue(double probability) {
    double logLikelihood =
        successes * StrictMath.log(probability) + failures * StrictMath.log1p(-probability);
    return Math.min(1, StrictMath.exp(logLikelihood - logMixture));
  }
}
