package dev.muster.sim.run;

/** What a run shows of one requirement. */
public enum Verdict {
  /** None of the others. */
  HOLDING,
  /** Every continuation satisfies it. */
  SATISFIED,
  /** Not violated, but something that it awaits did not come by the end of the following lap. */
  MISSED,
  /** No continuation satisfies it. */
  VIOLATED;

  public boolean isFault() {
    return this == MISSED || this == VIOLATED;
  }
}
