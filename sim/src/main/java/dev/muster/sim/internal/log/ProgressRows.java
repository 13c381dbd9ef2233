package dev.muster.sim.internal.log;

import dev.muster.unstable.text.Numbers;

/**
 * The step of a progress row: a counter and a share of the way from it, as in 3.5. A whole number
 * is a commit, so the two ends of a way are written a billionth inside it.
 */
public final class ProgressRows {
  private static final double LEAST = 1e-9;
  private static final double GREATEST = 0.999999999;

  private ProgressRows() {}

  public static String step(long counter, double share) {
    return counter + Numbers.exact(Math.max(LEAST, Math.min(GREATEST, share))).substring(1);
  }

  /** From the point and the digits after it. */
  static double shareOf(String fraction) {
    double share = Double.parseDouble(fraction);
    return share <= LEAST ? 0 : share >= GREATEST ? 1 : share;
  }
}
