package dev.muster.unstable.logic;

/** The shape of an infinite word that repeats: positions 0 to length − 1, then back to prefix. */
public record Lasso(int prefix, int length) {
  public int cycleLength() {
    return length - prefix;
  }

  public int next(int position) {
    return position + 1 < length ? position + 1 : prefix;
  }

  /** The position that the infinite word has reached after this many steps. */
  public int positionOf(long step) {
    if (step < length) {
      return (int) step;
    }
    // Dividing ints is several times quicker, and this is asked at every step of a run.
    return prefix
        + (step <= Integer.MAX_VALUE
            ? ((int) step - prefix) % cycleLength()
            : (int) ((step - prefix) % cycleLength()));
  }
}
