package dev.muster.sim.internal.rules;

/** Simulated time in whole billionths, so that 0.1 + 0.2 and 0.3 are one instant. */
public final class Instants {
  private static final double PER_TIME_UNIT = 1e9;

  private Instants() {}

  public static double nearest(double time) {
    return Math.rint(time * PER_TIME_UNIT) / PER_TIME_UNIT;
  }

  /** The first tick at or after this time. */
  public static double tickAtOrAfter(double time, double tick) {
    return nearest(Math.ceil(nearest(time / tick)) * tick);
  }
}
