package dev.muster.unstable.call;

import dev.muster.scenario.PlannerSettings;

/**
 * A planner that can stretch a given plan to a spread. Where it cannot, the plan is still worth
 * running.
 */
public interface Stretcher {
  boolean stretches(PlannerSettings settings);
}
