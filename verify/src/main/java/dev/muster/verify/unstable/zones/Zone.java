package dev.muster.verify.unstable.zones;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A convex set of values for some points in time, as a canonical difference bound matrix (Dill,
 * "Timing Assumptions and Verification of Finite-State Concurrent Systems"). An entry 2c + 1 says
 * that a difference is at most c, and 2c that it is less than c.
 */
final class Zone {
  private static final long AT_MOST_ZERO = 1;
  private static final long BELOW_ZERO = 0;
  private static final long FAR = Long.MAX_VALUE / 4;

  private final int size;
  private final long[] bounds;

  /** All the points coincide. */
  Zone(int size) {
    this(size, new long[size * size]);
    Arrays.fill(bounds, AT_MOST_ZERO);
  }

  private Zone(int size, long[] bounds) {
    this.size = size;
    this.bounds = bounds;
  }

  Zone copy() {
    return new Zone(size, bounds.clone());
  }

  int entries() {
    return bounds.length;
  }

  /** The least upper bound on how much later one point is than another. */
  long mostAfter(int point, int other) {
    return bounds[point * size + other] >> 1;
  }

  boolean allowsBefore(int point, int other) {
    return bounds[other * size + point] > AT_MOST_ZERO;
  }

  boolean allowsTogether(int point, int other) {
    return bounds[other * size + point] >= AT_MOST_ZERO
        && bounds[point * size + other] >= AT_MOST_ZERO;
  }

  /** Only where {@link #allowsBefore}. */
  void requireBefore(int point, int other) {
    tighten(point, other, BELOW_ZERO);
  }

  /** Only where {@link #allowsTogether}. */
  void requireTogether(int point, int other) {
    tighten(point, other, AT_MOST_ZERO);
    tighten(other, point, AT_MOST_ZERO);
  }

  /** Forgets a point and puts it between {@code least} and {@code most} after another. */
  void place(int point, int base, long least, long most) {
    for (int other = 0; other < size; other++) {
      bounds[point * size + other] = bounds[base * size + other] + 2 * most;
      bounds[other * size + point] = bounds[other * size + base] - 2 * least;
    }
    bounds[point * size + point] = AT_MOST_ZERO;
  }

  /** Lets a point be any time later, for a point of which only the earliest time matters. */
  void allowLater(int point) {
    Arrays.fill(bounds, point * size, (point + 1) * size, FAR);
    bounds[point * size + point] = AT_MOST_ZERO;
  }

  /** Becomes the smallest zone that includes both. */
  void widenTo(Zone other) {
    Arrays.setAll(bounds, entry -> Math.max(bounds[entry], other.bounds[entry]));
  }

  boolean includes(Zone other) {
    for (int entry = 0; entry < bounds.length; entry++) {
      if (bounds[entry] < other.bounds[entry]) {
        return false;
      }
    }
    return true;
  }

  private void tighten(int point, int other, long bound) {
    if (bound >= bounds[point * size + other]) {
      return;
    }
    for (int from = 0; from < size; from++) {
      long through = sum(bounds[from * size + point], bound);
      for (int to = 0; to < size; to++) {
        bounds[from * size + to] =
            Math.min(bounds[from * size + to], sum(through, bounds[other * size + to]));
      }
    }
  }

  private static long sum(long bound, long other) {
    return bound + other - ((bound | other) & 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Zone that && Arrays.equals(bounds, that.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }
}
