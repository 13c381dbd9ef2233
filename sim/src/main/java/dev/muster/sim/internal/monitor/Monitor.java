package dev.muster.sim.internal.monitor;

import dev.muster.plan.Plan;
import dev.muster.sim.run.Verdict;
import java.util.List;

/**
 * Watches some requirements through one run at a time, on one thread. Robots are indices into the
 * scenario's; requirements are indices into the list that the monitor was made for.
 */
public interface Monitor {
  /** A number that a requirement depends on, such as "bridge" and 2. */
  record Reading(String counter, int value) {}

  /**
   * What lies behind a requirement's verdict just now.
   *
   * @param robots those most concerned in a fault
   * @param detail a clause on the cause of a fault, such as "3 robots satisfy bridge"
   */
  record Evidence(List<Integer> robots, String detail) {}

  /** Begins a run of a plan. No robot shows anything yet. */
  void start(Plan plan);

  /** From now on steps belong to this plan, which agrees with the last one on the past. */
  void follow(Plan plan);

  /** A robot has committed the step at this index of its route. */
  void show(int robot, int step);

  /** Under tick observation: a robot has left its vertex, and shows no labels. */
  void hide(int robot);

  /** A robot has failed, and satisfies nothing for the rest of the run. */
  void remove(int robot);

  /**
   * Reads what the robots show as one letter.
   *
   * @param endsLap whether this is the last letter of a lap
   * @return whether a verdict has changed
   */
  boolean endLetter(boolean endsLap);

  Verdict verdict(int requirement);

  /** The counts in the last letter, for display. */
  List<Reading> readings(int requirement);

  Evidence evidence(int requirement);

  /** At the end of a run: a value for each of {@link Monitors#figures}, or NaN. */
  default double[] figures() {
    return new double[0];
  }
}
