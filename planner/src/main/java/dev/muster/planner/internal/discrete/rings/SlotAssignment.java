package dev.muster.planner.internal.discrete.rings;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each slot a robot, so that the sum of the squared distances is small. Squares keep the
 * longest way short, and let robots in a corridor keep their order. Two slots trade robots for as
 * long as that helps.
 */
public final class SlotAssignment {
  private static final int MOST_PASSES = 30;

  private SlotAssignment() {}

  /** The robot of each slot, from the distances by slot and robot. */
  public static int[] of(List<int[]> distances) {
    int[][] to = distances.toArray(int[][]::new);
    int[] robotOf = IntStream.range(0, to.length).toArray();
    boolean traded = true;
    for (int pass = 0; pass < MOST_PASSES && traded; pass++) {
      traded = false;
      for (int one = 0; one < to.length; one++) {
        for (int other = one + 1; other < to.length; other++) {
          int mine = robotOf[one];
          int theirs = robotOf[other];
          if (square(to[one][theirs]) + square(to[other][mine])
              < square(to[one][mine]) + square(to[other][theirs])) {
            robotOf[one] = theirs;
            robotOf[other] = mine;
            traded = true;
          }
        }
      }
    }
    return robotOf;
  }

  private static long square(long distance) {
    return distance * distance;
  }
}
