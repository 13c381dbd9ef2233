package dev.muster.verify.internal.stretch;

import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** At which steps of the stretched plan the robots commit the steps of the given one. */
sealed interface Stretch {
  /**
   * The shortest cycle, and with it the earliest steps.
   *
   * @param given the shape of the given counters; from its prefix on, the new ones repeat too
   * @param steps by given counter, and within that by robot
   */
  record Found(Lasso given, int cycle, IntList steps) implements Stretch {
    int stepOf(int robot, long counter) {
      int position = given.positionOf(counter);
      long laps = (counter - position) / given.cycleLength();
      return Math.toIntExact(
          steps.getInt(position * (steps.size() / given.length()) + robot) + laps * cycle);
    }
  }

  /**
   * Robots that each take the place of another in one step, so that none can go first.
   *
   * @param counter which they reach by that step
   * @param rings how many such there are in the plan; this is the first
   */
  record Ring(List<Integer> robots, int counter, int rings) implements Stretch {}

  /** Robots that would have to stay, from about this counter on, where their worlds forbid it. */
  record NowhereToStay(List<Integer> robots, int counter) implements Stretch {}
}
