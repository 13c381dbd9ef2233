package dev.muster.scenario;

import dev.muster.world.Extent;

/** Before each move, with this probability, a robot stands still for a time uniform in a range. */
public record Stalls(double probability, Extent duration) {
  public static final Stalls NONE = new Stalls(0, new Extent(0, 0));

  public Stalls {
    if (!(probability >= 0
        && probability <= 1
        && duration.low() >= 0
        && Double.isFinite(duration.high()))) {
      throw new IllegalArgumentException(
          "no stalls have probability " + probability + " and duration " + duration);
    }
  }

  public boolean canHappen() {
    return probability > 0 && duration.high() > 0;
  }
}
