package dev.muster.world;

/** The numbers from low to high, both included. */
public record Extent(double low, double high) {
  public Extent {
    if (!(low <= high)) {
      throw new IllegalArgumentException("an empty extent: " + low + " to " + high);
    }
  }

  public double width() {
    return high - low;
  }

  /** The same extent, longer by the margin at each end. */
  public Extent widened(double margin) {
    return new Extent(low - margin, high + margin);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}
