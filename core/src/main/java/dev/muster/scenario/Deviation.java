package dev.muster.scenario;

/** The bounds on actual travel time, as factors of nominal travel time. */
public record Deviation(double low, double high) {
  public static final Deviation NONE = new Deviation(1, 1);

  public Deviation {
    if (!(0 < low && low <= 1 && 1 <= high && Double.isFinite(high))) {
      throw new IllegalArgumentException(
          "a deviation needs 0 < low <= 1 <= high: " + low + ", " + high);
    }
  }
}
