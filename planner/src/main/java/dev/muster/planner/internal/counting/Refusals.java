package dev.muster.planner.internal.counting;

import dev.muster.formula.Formula;
import dev.muster.planner.internal.discrete.Method;
import dev.muster.planner.internal.model.MissionCounts;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Words;
import dev.muster.world.Graph;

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
      if (hasDwells(scenario) && hasNext(requirement.formula())) {
        throw scenario.error(
            key,
            "the counting planner adds steps for world.dwell, which would change what X refers to",
            "Use F or U instead, or add the dwell to the times of the edges.");
      }
      if (tau > 0 && MissionCounts.of(requirement.formula()).haveInnerNext()) {
        throw scenario.error(
            key,
            "X inside a count cannot be made robust, since a robot that is slow repeats its step",
            "Move the X outside the brackets, use F or U instead, or set planner.tau to 0.");
      }
    }
    if (hasDwells(scenario)
        && scenario.robots().size() > 1
        && !scenario.robots().stream().allMatch(robot -> robot.graph().allowsStay())) {
      throw scenario.error(
          "world.dwell",
          "the other robots may have to wait while one dwells, and their world has stay: false",
          "Allow stays, or add the dwell to the times of the edges.");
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

  private static boolean hasDwells(Scenario scenario) {
    return scenario.robots().stream()
        .anyMatch(robot -> robot.world() instanceof Graph graph && !graph.dwells().isEmpty());
  }

  private static boolean hasNext(Formula formula) {
    return MissionCounts.hasNext(formula) || MissionCounts.of(formula).haveInnerNext();
  }

  static void checkContinuous(Scenario scenario, Method method) {
    if (method != Method.AUTO && method != Method.INDIVIDUAL) {
      throw scenario.error(
          "planner.encoding",
          "the "
              + Words.keyword(method)
              + " encoding is for grids or graphs, and the world is continuous",
          "Leave it out, or use individual for the mixed-integer model alone.");
    }
  }

  static void checkMethod(Scenario scenario, Method method, int tau) {
    String advice = "Leave planner.encoding out, and one that fits is chosen.";
    if (method == Method.AGGREGATE && tau > 0) {
      throw scenario.error(
          "planner.encoding",
          "the aggregate encoding does not tell robots apart, so it needs tau = 0",
          advice);
    }
    if (method == Method.SQUADS && scenario.avoidsCollisions()) {
      throw scenario.error(
          "planner.encoding",
          "the robots of a squad share their places, so they cannot avoid collisions",
          advice);
    }
    for (Requirement requirement : scenario.mission()) {
      if (method == Method.AGGREGATE
          && !MissionCounts.of(requirement.formula()).arePropositional()) {
        throw scenario.error(
            "mission." + requirement.name(),
            "the aggregate encoding does not tell robots apart, so it allows no temporal operator inside a count",
            advice);
      }
    }
    for (Robot robot : scenario.robots()) {
      if (method == Method.GRID && robot.graph().grid().isEmpty()) {
        throw scenario.error(
            "planner.encoding",
            "the grid encoding needs grids, and the world of "
                + Words.quote(robot.name())
                + " is not one",
            advice);
      }
    }
  }
}
