package dev.muster.planning;

import dev.muster.plan.Plan;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Makes a new plan in the middle of a run that follows a timetable. Muster asks once for each
 * distinct situation, possibly on several threads, so the answer must depend on nothing else.
 */
public interface Replanner {
  /**
   * What is known when planning starts. Times are rounded up to whole ticks.
   *
   * @param plan the plan being followed
   * @param time when the new plan takes over. It must keep each step that is planned for this time
   *     or earlier, at the same index, and a robot that is then on an edge must finish it.
   * @param lostAt for each failed robot, by name, the first time at which it was gone
   */
  record Situation(Plan plan, double time, Map<String, Double> lostAt) {
    public Situation {
      lostAt = Collections.unmodifiableMap(new TreeMap<>(lostAt));
    }
  }

  /** The simulated time from a failure until the new plan takes over. */
  double delay();

  /** A whole plan from time 0, with a route for the failed robots too, which nobody follows. */
  PlanOutcome replan(Situation situation, Deadline deadline);
}
