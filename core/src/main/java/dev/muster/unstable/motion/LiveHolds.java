package dev.muster.unstable.motion;

/** Holds that are decided during one run, in place of a plan's. None relies on another robot's. */
public interface LiveHolds {
  /** A robot commits a step. All of one instant do so before any sets out. */
  void commit(int robot, long counter);

  /**
   * Those of the way from the step that a robot has just committed, made by a {@link Holds.Way}.
   */
  Holds setOut(int robot, long counter);

  /** How many robots had to agree to the last such way, since it goes before them. */
  int asked();

  void fail(int robot);

  /** All that were needed so far. */
  long messages();
}
