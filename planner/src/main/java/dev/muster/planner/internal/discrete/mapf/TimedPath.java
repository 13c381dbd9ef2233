package dev.muster.planner.internal.discrete.mapf;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The places that a robot visits, and when it arrives at each. It holds a place until it arrives at
 * the next, and the last for ever. The arrays are never changed.
 */
final class TimedPath {
  static final int FOR_EVER = DistanceTable.UNREACHABLE;

  private final int[] places;
  private final int[] arrivals;
  private final int end;

  /** The end is the last arrival, and whatever time the robot must stand there. */
  TimedPath(int[] places, int[] arrivals, int end) {
    this.places = places;
    this.arrivals = arrivals;
    this.end = end;
  }

  static TimedPath ofSteps(int[] steps) {
    int[] arrivals =
        IntStream.range(0, steps.length).filter(i -> i == 0 || steps[i] != steps[i - 1]).toArray();
    int[] places = Arrays.stream(arrivals).map(step -> steps[step]).toArray();
    return new TimedPath(places, arrivals, arrivals[arrivals.length - 1]);
  }

  int visits() {
    return places.length;
  }

  int place(int visit) {
    return places[visit];
  }

  int arrival(int visit) {
    return arrivals[visit];
  }

  /** The last time at which the robot holds the place. */
  int until(int visit) {
    return visit + 1 < places.length ? arrivals[visit + 1] - 1 : FOR_EVER;
  }

  int end() {
    return end;
  }

  TimedPath at(int[] otherArrivals, int otherEnd) {
    return new TimedPath(places, otherArrivals, otherEnd);
  }

  /** The place at each time from 0 to the last. */
  int[] toSteps(int last) {
    int[] steps = new int[last + 1];
    for (int visit = 0; visit < places.length; visit++) {
      Arrays.fill(steps, arrivals[visit], Math.min(until(visit), last) + 1, places[visit]);
    }
    return steps;
  }
}
