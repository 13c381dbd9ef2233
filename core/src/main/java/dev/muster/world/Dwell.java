package dev.muster.world;

/** Whoever enters the label stands still for at least this time before moving on. */
public record Dwell(String label, double time) {
  public Dwell {
    if (!(time > 0 && Double.isFinite(time))) {
      throw new IllegalArgumentException(label + " has a dwell time of " + time);
    }
  }
}
