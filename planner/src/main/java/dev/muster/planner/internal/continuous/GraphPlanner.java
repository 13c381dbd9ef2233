package dev.muster.planner.internal.continuous;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import java.util.Optional;
import java.util.OptionalInt;

/** Plans a counting mission on graphs. Finding nothing may mean that the time ran out. */
public interface GraphPlanner {
  Optional<Plan> plan(Scenario scenario, int tau, OptionalInt horizon, double seconds);
}
