package dev.muster.planner.internal.discrete.mapf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** How many robots count against a capacity at each time. */
final class RegionLoad {
  private final Capacity capacity;
  private final int tau;

  /** The last entry stands for all later times. */
  private int[] load = new int[1];

  private final IntArrayList full = new IntArrayList();
  private boolean stale = true;

  RegionLoad(Capacity capacity, int tau) {
    this.capacity = capacity;
    this.tau = tau;
  }

  boolean counts(int robot, int place) {
    return capacity.counts(robot, place);
  }

  void add(int robot, TimedPath path, int amount) {
    int lastArrival = path.arrival(path.visits() - 1);
    if (lastArrival >= load.length) {
      int known = load.length;
      load = Arrays.copyOf(load, lastArrival + 1 + known / 2);
      Arrays.fill(load, known, load.length, load[known - 1]);
    }
    int time = 0;
    for (int visit = 0; visit < path.visits(); visit++) {
      if (capacity.counts(robot, path.place(visit))) {
        int until = Math.min(path.until(visit), load.length - 1);
        for (time = Math.max(time, path.arrival(visit) - tau); time <= until; time++) {
          load[time] += amount;
        }
        stale = true;
      }
    }
  }

  /** The first and last time of each span in which no further robot may be in the region. */
  IntList fullSpans() {
    if (stale) {
      full.clear();
      for (int time = 0; time < load.length; time++) {
        if (load[time] >= capacity.most()) {
          full.add(time);
          while (time < load.length && load[time] >= capacity.most()) {
            time++;
          }
          full.add(time == load.length ? TimedPath.FOR_EVER : time - 1 + tau);
        }
      }
      stale = false;
    }
    return full;
  }
}
