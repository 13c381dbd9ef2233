package dev.muster.reports.results;

import dev.muster.unstable.text.Numbers;

/**
 * A statement on how likely a strategy is to keep the mission, for Wald's sequential test.
 *
 * @param atLeast whether the threshold is a lower bound or an upper one
 * @param indifference either answer is acceptable if the probability is this close to the threshold
 * @param error the greatest chance of a wrong answer if it is further away
 */
public record Claim(
    String strategy, boolean atLeast, double threshold, double indifference, double error) {
  /** What the runs say of a claim. */
  public enum Answer {
    ACCEPTED,
    REJECTED,
    UNDECIDED
  }

  public Claim {
    if (!(indifference > 0 && threshold - indifference > 0 && threshold + indifference < 1)) {
      throw new IllegalArgumentException("the indifference region must lie between 0 and 1");
    }
    if (!(error > 0 && error < 0.5)) {
      throw new IllegalArgumentException("the error must lie between 0 and 0.5");
    }
  }

  /**
   * The first answer that is not {@code UNDECIDED} is the test's. The boundaries are 1/error and
   * error, for which the bound is proven; Wald's narrower ones only approximate it.
   */
  Answer answer(long runs, long ok) {
    double above = threshold + indifference;
    double below = threshold - indifference;
    double evidenceForAbove =
        ok * StrictMath.log(above / below)
            + (runs - ok) * StrictMath.log((1 - above) / (1 - below));
    if (Math.abs(evidenceForAbove) < -StrictMath.log(error)) {
      return Answer.UNDECIDED;
    }
    return (evidenceForAbove > 0) == atLeast ? Answer.ACCEPTED : Answer.REJECTED;
  }

  /** As it is typed: {@code robust>=0.99}. */
  @Override
  public String toString() {
    return strategy + (atLeast ? ">=" : "<=") + Numbers.exact(threshold);
  }
}
