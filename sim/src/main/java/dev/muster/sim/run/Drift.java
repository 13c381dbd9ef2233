package dev.muster.sim.run;

/**
 * Whether a strategy's spread grows with time, so that longer runs may fail more often.
 *
 * @param fails whether most of some longer runs, in which no robot was lost, met a fault
 * @param laps if so, the median of the laps before it; if not, how long those runs were. It is 0
 *     for a guaranteed strategy, which is not tried.
 */
public record Drift(boolean grows, boolean fails, long laps) {
  public static final Drift NONE = new Drift(false, false, 0);
}
