package dev.muster.planner.internal.counting;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;

/** The missions and observations for which the counting planner could not keep its promise. */
final class Refusals {
  private Refusals() {}

  static void check(Scenario scenario, int tau) {
    for (Requirement requirement : scenario.mission()) {
      String key = "mission." + requirement.name();
      if (requirement.formula().isTimed()) {
        throw scenario.error(
            key,
            "the counting planner does not handle tasks or time intervals",
            "Use the catl planner, or write the requirement with counts and untimed operators.");
      }
      if (tau > 0 && hasInnerNext(requirement.formula())) {
        throw scenario.error(
            key,
            "X inside a count cannot be made robust, since a robot that is slow repeats its step",
            "Move the X outside the brackets, use F or U instead, or set planner.tau to 0.");
      }
    }
    if (scenario.observation() == Observation.TICK) {
      throw scenario.error(
          "observe",
          "the counting planner plans in steps, and cannot tell where robots are at the ticks of a clock",
          "Use \"observe: state\", or the catl planner.");
    }
    if (scenario.observation() == Observation.EVENT && tau > 0) {
      throw scenario.error(
          "observe",
          "a plan cannot be made robust for events, since robots that drift apart are never seen together",
          "Use \"observe: state\", or set planner.tau to 0.");
    }
  }

  private static boolean hasInnerNext(Formula formula) {
    return formula.leaves(Count.class).stream()
        .flatMap(count -> count.inner().leaves(Operation.class).stream())
        .anyMatch(operation -> operation.operator() == Operator.NEXT);
  }
}
