package dev.muster.unstable.automata;

/** What a finite word shows of a formula. */
public enum Status {
  /** None of the others. */
  HOLDING,
  /** Every continuation satisfies the formula. */
  SATISFIED,
  /** Not violated, but an F or U was not met by the end of the lap after the one it arose in. */
  MISSED,
  /** No continuation satisfies the formula. */
  VIOLATED
}
