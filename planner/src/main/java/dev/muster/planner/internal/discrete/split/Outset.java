package dev.muster.planner.internal.discrete.split;

import java.util.List;

/**
 * The team after the meetings that are held once.
 *
 * @param states the state in which each robot's automaton reads the place at which it stands
 */
record Outset(Journey journey, List<Integer> states) {
  int place(int robot) {
    return journey.steps().get(robot)[journey.length()];
  }

  int[] places() {
    return journey.ends();
  }
}
