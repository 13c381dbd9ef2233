package dev.muster.planner.internal.discrete.mapf;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * When each place is taken, by the paths that have been added. A place's bookings lie in one array,
 * in order of time, as triples of first time, last time and robot. They include the headway.
 */
final class Bookings {
  static final int STRIDE = 3;

  private final TrafficRules rules;
  private final int[][] bookings;
  private final int[] sizes;
  private final RegionLoad[] loads;

  Bookings(int places, TrafficRules rules) {
    this.rules = rules;
    bookings = new int[places][0];
    sizes = new int[places];
    loads =
        rules.capacities().stream()
            .map(capacity -> new RegionLoad(capacity, rules.tau()))
            .toArray(RegionLoad[]::new);
  }

  void add(int robot, TimedPath path) {
    for (int visit = 0; visit < path.visits() && rules.apart(); visit++) {
      int place = path.place(visit);
      int first = path.arrival(visit) - rules.headway();
      int size = sizes[place];
      if (size == bookings[place].length) {
        bookings[place] = Arrays.copyOf(bookings[place], 2 * size + 2 * STRIDE);
      }
      int[] row = bookings[place];
      int at = firstAfter(row, size, first);
      System.arraycopy(row, at, row, at + STRIDE, size - at);
      row[at] = first;
      row[at + 1] = Math.min(path.until(visit) + rules.headway(), TimedPath.FOR_EVER);
      row[at + 2] = robot;
      sizes[place] += STRIDE;
    }
    for (RegionLoad load : loads) {
      load.add(robot, path, 1);
    }
  }

  void remove(int robot, TimedPath path) {
    for (int visit = 0; visit < path.visits() && rules.apart(); visit++) {
      int place = path.place(visit);
      int[] row = bookings[place];
      int after = firstAfter(row, sizes[place], path.arrival(visit) - rules.headway());
      System.arraycopy(row, after, row, after - STRIDE, sizes[place] - after);
      sizes[place] -= STRIDE;
    }
    for (RegionLoad load : loads) {
      load.add(robot, path, -1);
    }
  }

  /** The caller must not change it. Only the first {@link #size} entries count. */
  int[] at(int place) {
    return bookings[place];
  }

  int size(int place) {
    return sizes[place];
  }

  boolean isLimited(int robot, int place) {
    for (RegionLoad load : loads) {
      if (load.counts(robot, place)) {
        return true;
      }
    }
    return false;
  }

  /** The bookings of a place, merged with the times at which a capacity keeps the robot out. */
  int[] withFullTimes(int robot, int place) {
    int[] merged = Arrays.copyOf(bookings[place], sizes[place]);
    for (RegionLoad load : loads) {
      if (load.counts(robot, place)) {
        merged = merge(merged, load.fullSpans());
      }
    }
    return merged;
  }

  /** Whether a robot that arrives at this time would change places with another. */
  boolean swaps(int from, int to, int time) {
    int other = holder(to, time - 1);
    return other != Pibt.NONE && other == holder(from, time);
  }

  /** The robot that has booked the place for this time, if one has. */
  int holder(int place, int time) {
    int[] row = bookings[place];
    int after = firstAfter(row, sizes[place], time);
    return after > 0 && row[after - STRIDE + 1] >= time ? row[after - 1] : Pibt.NONE;
  }

  /** The index of the first booking that begins after the time, or the size. */
  static int firstAfter(int[] row, int size, int time) {
    int low = 0;
    int high = size / STRIDE;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (row[middle * STRIDE] > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low * STRIDE;
  }

  private static int[] merge(int[] row, IntList spans) {
    int[] merged = new int[row.length + spans.size() / 2 * STRIDE];
    int size = 0;
    for (int i = 0, j = 0; i < row.length || j < spans.size(); ) {
      boolean fromRow = j == spans.size() || (i < row.length && row[i] <= spans.getInt(j));
      int first = fromRow ? row[i] : spans.getInt(j);
      int last = fromRow ? row[i + 1] : spans.getInt(j + 1);
      i += fromRow ? STRIDE : 0;
      j += fromRow ? 0 : 2;
      if (size > 0 && first <= merged[size - STRIDE + 1] + 1) {
        merged[size - STRIDE + 1] = Math.max(merged[size - STRIDE + 1], last);
      } else {
        merged[size] = first;
        merged[size + 1] = last;
        size += STRIDE;
      }
    }
    return Arrays.copyOf(merged, size);
  }
}
