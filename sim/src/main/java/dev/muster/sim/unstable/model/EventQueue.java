package dev.muster.sim.unstable.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Numbered agents by the time at which they are due, where no time added lies before the last one
 * taken. It is a radix heap (Ahuja, Mehlhorn, Orlin and Tarjan, 1990): an event lies in the bucket
 * of the highest digit in which its time differs from the last one taken, and only ever moves to a
 * lower digit. So its cost hardly grows with the number of agents, and equal times cost no more.
 */
final class EventQueue {
  private static final int NONE = -1;

  /** A digit has as many values as a long has bits. */
  private static final int DIGIT_BITS = 6;

  private static final int DIGITS = 11;

  /** For each digit, a bit for each of its buckets that holds events. */
  private final long[] filled = new long[DIGITS];

  private final int[] heads = new int[DIGITS * Long.SIZE];
  private final long[] earliest = new long[heads.length];
  private int filledDigits;

  /** The bits of the events' times, which are in the order of the times themselves. */
  private long[] times = new long[16];

  private int[] agents = new int[times.length];
  private int[] next = new int[times.length];
  private int used;
  private int free = NONE;
  private long lastTaken;

  void clear() {
    Arrays.fill(filled, 0);
    filledDigits = 0;
    used = 0;
    free = NONE;
    lastTaken = 0;
  }

  boolean isEmpty() {
    return filledDigits == 0;
  }

  void add(double time, int agent) {
    int event = newEvent();
    times[event] = Double.doubleToRawLongBits(Math.abs(time));
    agents[event] = agent;
    file(event);
  }

  /** Infinite if it is empty. */
  double firstTime() {
    return isEmpty() ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(earliest[firstBucket()]);
  }

  /** Moves all the agents that are due at the first time to a list. */
  void takeFirst(IntArrayList due) {
    int bucket = firstBucket();
    int digit = bucket / Long.SIZE;
    filled[digit] &= filled[digit] - 1;
    if (filled[digit] == 0) {
      filledDigits &= filledDigits - 1;
    }
    lastTaken = earliest[bucket];
    for (int event = heads[bucket]; event != NONE; ) {
      int following = next[event];
      if (times[event] == lastTaken) {
        due.add(agents[event]);
        next[event] = free;
        free = event;
      } else {
        file(event);
      }
      event = following;
    }
  }

  private int firstBucket() {
    int digit = Integer.numberOfTrailingZeros(filledDigits);
    return digit * Long.SIZE + Long.numberOfTrailingZeros(filled[digit]);
  }

  private void file(int event) {
    long time = times[event];
    int digit = (Long.SIZE - 1 - Long.numberOfLeadingZeros((time ^ lastTaken) | 1)) / DIGIT_BITS;
    int value = (int) (time >>> (digit * DIGIT_BITS)) & (Long.SIZE - 1);
    int bucket = digit * Long.SIZE + value;
    boolean wasEmpty = (filled[digit] & (1L << value)) == 0;
    next[event] = wasEmpty ? NONE : heads[bucket];
    earliest[bucket] = wasEmpty ? time : Math.min(time, earliest[bucket]);
    heads[bucket] = event;
    filled[digit] |= 1L << value;
    filledDigits |= 1 << digit;
  }

  private int newEvent() {
    if (free != NONE) {
      int event = free;
      free = next[event];
      return event;
    }
    if (used == times.length) {
      times = Arrays.copyOf(times, 2 * used);
      agents = Arrays.copyOf(agents, 2 * used);
      next = Arrays.copyOf(next, 2 * used);
    }
    return used++;
  }
}
