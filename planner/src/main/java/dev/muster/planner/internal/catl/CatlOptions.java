package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.solver.Solver;
import dev.muster.scenario.Option;
import java.util.List;

/**
 * The options of the catl planner. The first three select the variants of the paper's Table III.
 */
final class CatlOptions {
  static final Option<Boolean> ROBUST =
      Option.flag("robust", "Find the plan that survives the most lost robots, not just any plan.")
          .withDefault(true);
  static final Option<Boolean> REGULARIZE =
      Option.flag("regularize", "Then find the least total travel time that keeps that robustness.")
          .withDefault(false);
  static final Option<Boolean> BOUND =
      Option.flag("bound", "Start the search for robustness from the capability excess.")
          .withDefault(true);
  static final Option<Boolean> WORST_CASE =
      Option.flag("worstCase", "Allow each edge its longest travel time, not its nominal one.")
          .withDefault(true);
  static final Option<Integer> VERTEX_LIMIT =
      Option.wholeNumber(
          "vertexLimit", 1, Integer.MAX_VALUE, "The most robots at one vertex at a tick.");
  static final Option<Integer> EDGE_LIMIT =
      Option.wholeNumber(
          "edgeLimit",
          1,
          Integer.MAX_VALUE,
          "The most robots between two vertices at once, in both directions together.");
  static final Option<Boolean> REPLAN =
      Option.flag("replan", "Make a new plan when a failure would break the mission.")
          .withDefault(false);
  static final Option<Integer> REPLAN_DELAY =
      Option.wholeNumber(
              "replanDelay", 0, 100_000, "The ticks from a failure until the new plan takes over.")
          .withDefault(1);
  static final Option<Boolean> MOTION =
      Option.flag("motion", "Plan collision-free paths, if the vertices have polygons.")
          .withDefault(true);
  static final Option<Double> RADIUS =
      Option.positiveNumber(
          "radius",
          "The radius that paths allow for, if no robot's own is larger; by default it suits the smallest polygon.");
  static final Option<Double> SPEED =
      Option.positiveNumber("speed", "The top speed along paths, in map units per time unit.");
  static final Option<String> LAYERS =
      Option.text(
          "layers", "Groups that each have an altitude to themselves, separated by commas.");

  static final List<Option<?>> ALL =
      List.of(
          ROBUST,
          REGULARIZE,
          BOUND,
          WORST_CASE,
          VERTEX_LIMIT,
          EDGE_LIMIT,
          REPLAN,
          REPLAN_DELAY,
          MOTION,
          RADIUS,
          SPEED,
          LAYERS,
          Solver.OPTION);

  private CatlOptions() {}
}
