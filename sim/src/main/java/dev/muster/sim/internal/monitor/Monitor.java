package dev.muster.sim.internal.monitor;

import dev.muster.plan.Plan;
import dev.muster.sim.unstable.trace.Reading;
import java.util.List;

/**
 * Watches some requirements through one run at a time, on one thread. Robots are indices into the
 * scenario's; requirements are indices into the list that the monitor was made for. The methods
 * that return a Boolean tell whether a verdict may have changed.
 */
public interface Monitor extends Verdicts {

  /** Begins a run of a plan. No robot shows anything yet. */
  void start(Plan plan);

  /**
   * From now on steps belong to this plan, which agrees with the last one on the past.
   *
   * @param steps the index in it of each robot's last committed step
   */
  boolean follow(Plan plan, int[] steps);

  /** A robot has committed the step at this index of its route. */
  void show(int robot, int step);

  /** Under tick observation: a robot has left its vertex, and shows no labels. */
  void hide(int robot);

  /** A robot has failed. It shows no labels from now on, and later letters do not count it. */
  boolean remove(int robot);

  /** A robot is deadlocked or silent, and stays where it is. */
  default boolean stop(int robot) {
    return false;
  }

  /**
   * Reads what the robots show as one letter.
   *
   * @param endsLap whether this is the last letter of a lap
   */
  boolean endLetter(boolean endsLap);

  /** The counts in the last letter, for display. */
  List<Reading> readings(int requirement);

  /** Whether any {@link #readings} may have changed since this was last asked. */
  default boolean takeNewReadings() {
    return true;
  }

  /** At the end of a run: a value for each of {@link Monitors#figures}, or NaN. */
  default double[] figures() {
    return new double[0];
  }
}
