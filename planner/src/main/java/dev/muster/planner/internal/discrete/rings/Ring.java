package dev.muster.planner.internal.discrete.rings;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A closed walk that makes a round, with the robots that are to follow each other on it. A place at
 * which they must stand is listed once for each step there.
 *
 * @param legs the leg on which a robot leaves each position
 */
record Ring(RingClass riders, int robots, IntList places, IntList legs) {
  int length() {
    return places.size();
  }

  int place(int position) {
    return places.getInt(Math.floorMod(position, length()));
  }
}
