package dev.muster.planner.internal.discrete.mapf;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A limit on the robots that are in a region at once.
 *
 * @param regions by robot, the places at which it counts; none if the limit is not about it
 */
public record Capacity(List<BitSet> regions, int most) {
  public boolean counts(int robot, int place) {
    return regions.get(robot).get(place);
  }

  public int inside(int[] places) {
    return (int) IntStream.range(0, places.length).filter(r -> counts(r, places[r])).count();
  }
}
