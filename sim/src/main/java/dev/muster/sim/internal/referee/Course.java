package dev.muster.sim.internal.referee;

import dev.muster.internal.execution.CollisionWatch;
import dev.muster.internal.execution.CompiledPlan;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** One plan of a scenario, prepared once for all the runs that follow it. */
public final class Course {
  private final CompiledPlan steps;
  private final LabelEntries entries;
  private final CollisionWatch.@Nullable Source collisions;

  public Course(Scenario scenario, Plan plan) {
    steps = new CompiledPlan(plan);
    entries = new LabelEntries(scenario, steps);
    collisions = scenario.avoidsCollisions() ? CollisionWatch.Source.of(scenario, plan) : null;
  }

  public Plan plan() {
    return steps.plan();
  }

  public CompiledPlan steps() {
    return steps;
  }

  public LabelEntries entries() {
    return entries;
  }

  @Nullable CollisionWatch newCollisionWatch() {
    return collisions == null ? null : collisions.newWatch();
  }
}
