package dev.muster.formula;

import dev.muster.unstable.text.Numbers;

/**
 * A span of time from now, in the scenario's time unit. It always includes its start.
 *
 * @param closed whether it includes its end too
 */
public record Interval(double from, double to, boolean closed) {
  public Interval {
    if (!(from >= 0 && Double.isFinite(to) && (closed ? from <= to : from < to))) {
      throw new IllegalArgumentException("no interval runs from " + from + " to " + to);
    }
  }

  @Override
  public String toString() {
    return "[" + Numbers.exact(from) + "," + Numbers.exact(to) + (closed ? "]" : ")");
  }
}
