package dev.muster.planner.internal.continuous;

import dev.muster.plan.Plan;
import dev.muster.planning.Deadline;
import dev.muster.scenario.Scenario;
import java.util.Optional;
import java.util.OptionalInt;

/** Plans a counting mission on graphs, within the horizon if there is one. */
public interface GraphPlanner {
  /** Finding nothing need not mean that there is no plan. */
  Optional<Plan> plan(Scenario scenario, int tau, OptionalInt horizon, Deadline deadline);
}
