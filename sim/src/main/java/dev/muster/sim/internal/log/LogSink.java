package dev.muster.sim.internal.log;

import java.util.OptionalDouble;

/** Takes the events of a log in the order of time, which counts from the start of the run. */
public interface LogSink {
  /**
   * A robot commits its next step, which is step 1 at first.
   *
   * @param arrived when it reached that step, if the log says
   */
  void commit(double time, int robot, OptionalDouble arrived);

  /** A row for the step that a robot is at already. For step 0, the robot sets out only now. */
  default void repeat(double time, int robot, long step) {}

  /** A robot has done this share of the way from its last step. It is no instant of the run. */
  void progress(double time, int robot, double share);

  /** A robot reached its next step before the commit that follows at once. */
  void arrive(double time, int robot);

  void fail(double time, int robot);

  /** A robot is found to wait for ever. */
  void deadlock(double time, int robot);

  /** The log is over, and covers the run up to this time. */
  void end(double time);
}
