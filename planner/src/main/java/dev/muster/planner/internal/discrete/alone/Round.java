package dev.muster.planner.internal.discrete.alone;

import dev.muster.planner.internal.discrete.mapf.PathLeg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A quick cycle that meets a robot's formula when it is repeated.
 *
 * @param stops the cycle itself, which closes from the last to the first
 * @param legs what any cycle must do to meet the formula in the same way
 * @param states the automaton's state on each leg
 * @param bound no cycle of the product is quicker
 */
public record Round(
    List<Stop> stops, List<PathLeg> legs, List<Integer> states, double time, double bound) {

  /** A place of the cycle, with the state and the leg in which the robot leaves it. */
  public record Stop(int place, int state, int leg) {}

  /** All legs, from this one on. */
  public List<PathLeg> legsFrom(int first) {
    List<PathLeg> rotated = new ArrayList<>(legs);
    Collections.rotate(rotated, -first);
    return rotated;
  }
}
