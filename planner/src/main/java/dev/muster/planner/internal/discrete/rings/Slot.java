package dev.muster.planner.internal.discrete.rings;

/**
 * One robot's lap on a ring: its place at each step, from the first to the same one a lap later.
 */
public final class Slot {
  private final int[] places;
  private final int leg;

  Slot(int[] places, int leg) {
    this.places = places;
    this.leg = leg;
  }

  /** The caller must not change the array. */
  public int[] places() {
    return places;
  }

  public int first() {
    return places[0];
  }

  /** The leg of the round on which the robot is when the lap begins. */
  public int leg() {
    return leg;
  }
}
