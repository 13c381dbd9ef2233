package dev.muster.sim.internal.runs;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.CollisionWatch;
import dev.muster.unstable.execution.CompiledPlan;
import dev.muster.unstable.execution.MoveConditions;
import dev.muster.unstable.motion.Bodies;
import org.jspecify.annotations.Nullable;

/** One plan of a scenario, prepared once for all the runs that follow it. */
public final class PreparedPlan {
  private final CompiledPlan steps;
  private final LabelEntries entries;
  private final MoveConditions conditions;
  private final @Nullable Bodies bodies;
  private final CollisionWatch.@Nullable Source collisions;

  public PreparedPlan(Scenario scenario, Plan plan) {
    steps = new CompiledPlan(plan);
    entries = new LabelEntries(scenario, steps);
    conditions = new MoveConditions(scenario, plan);
    bodies = scenario.hasBodies() ? new Bodies(scenario, plan) : null;
    collisions =
        scenario.avoidsCollisions() && bodies == null
            ? CollisionWatch.Source.of(scenario, plan)
            : null;
  }

  public Plan plan() {
    return steps.plan();
  }

  public CompiledPlan steps() {
    return steps;
  }

  public MoveConditions conditions() {
    return conditions;
  }

  /** Null unless the robots have radii. */
  public @Nullable Bodies bodies() {
    return bodies;
  }

  public LabelEntries entries() {
    return entries;
  }

  @Nullable CollisionWatch newCollisionWatch() {
    return collisions == null ? null : collisions.newWatch();
  }
}
