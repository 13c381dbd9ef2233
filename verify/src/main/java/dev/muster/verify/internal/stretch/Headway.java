package dev.muster.verify.internal.stretch;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.motion.PassingOrder;
import dev.muster.verify.internal.synthesis.CollisionOrder;
import dev.muster.verify.internal.synthesis.Ordering;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An ordering whose commits must lie so many steps apart in the stretched plan. Robots past the end
 * of the team are clocks, which stand for the anchor time.
 */
record Headway(Ordering ordering, int steps) {
  /** Those that rule out collisions at a spread of τ. Empty if robots collide in lockstep. */
  static Optional<List<Headway>> ofPassingOrder(
      Scenario scenario, Plan plan, int tau, Runnable checkDeadline) {
    TeamTimeline timeline = TeamTimeline.of(plan);
    List<Headway> found = new ArrayList<>();
    if (PassingOrder.isNeeded(scenario)) {
      PassingOrder.required(scenario, plan)
          .forEachNeed(
              need ->
                  found.add(
                      betweenWays(
                          new Ordering(
                              need.robot(),
                              need.step(),
                              need.other(),
                              need.otherStep() + 1,
                              need.step() >= timeline.length()),
                          tau)));
    } else if (scenario.avoidsCollisions()) {
      CollisionOrder order = new CollisionOrder(scenario, plan, timeline, checkDeadline);
      if (order.collidesInLockstep()) {
        return Optional.empty();
      }
      boolean sweeps = SweptFloor.of(scenario, plan).isPresent();
      order
          .orderings()
          .forEach(
              ordering ->
                  found.add(sweeps ? betweenWays(ordering, tau) : new Headway(ordering, tau)));
    }
    return Optional.of(found);
  }

  /**
   * A robot may be anywhere on its way, so it must not set out from a step until τ steps after the
   * other has ended its own way. Its stays come first, so it sets out one step before it arrives.
   */
  private static Headway betweenWays(Ordering settingOut, int tau) {
    return new Headway(
        new Ordering(
            settingOut.robot(),
            settingOut.counter() + 1,
            settingOut.other(),
            settingOut.otherCounter(),
            settingOut.repeats()),
        tau + 1);
  }

  /**
   * For an ordering whose host stands for the anchor time, and becomes the given clock. No robot is
   * behind the anchor time, and any may be τ steps ahead of it.
   */
  static Headway ofMission(Ordering ordering, int host, int clock, int tau) {
    return new Headway(
        new Ordering(
            ordering.robot() == host ? clock : ordering.robot(),
            ordering.counter(),
            ordering.other() == host ? clock : ordering.other(),
            ordering.otherCounter(),
            ordering.repeats()),
        ordering.robot() == host ? 0 : tau);
  }
}
