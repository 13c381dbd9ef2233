package dev.muster.planner.internal.continuous;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planning.Deadline;
import dev.muster.world.HalfSpace;
import dev.muster.world.Polytope;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What labels (33), obstacles and other robots ask of the states. Whatever the bounds of the
 * variables already decide is left out.
 */
record SpatialConditions(Model model, ContinuousTeam team, MotionVariables motion) {
  private static final double ROUNDING = 1e-9;

  Condition shows(Fact.Shows fact) {
    return shows(fact.robot(), fact.step(), fact.condition());
  }

  /** Hands over what keeps every move clear of obstacles and, if asked for, of other robots. */
  void forEachSafetyCondition(Deadline deadline, Consumer<Condition> action) {
    for (int robot = 0; robot < team.size(); robot++) {
      ObstacleSides obstacles = new ObstacleSides(team.world(robot));
      for (int step = 0; step < motion.horizon(); step++) {
        deadline.check();
        for (List<HalfSpace> sides : obstacles.sides()) {
          action.accept(passes(robot, step, sides));
        }
        if (team.scenario().avoidsCollisions()) {
          keepFromOthers(robot, step, action);
        }
      }
    }
  }

  private Condition shows(int robot, int step, Formula formula) {
    if (formula instanceof Label label) {
      return has(robot, step, label.name(), true);
    }
    if (formula instanceof Constant constant) {
      return constant.value() ? Condition.ALWAYS : Condition.NEVER;
    }
    Operation operation = (Operation) formula;
    Stream<Condition> parts = operation.operands().stream().map(part -> shows(robot, step, part));
    return switch (operation.operator()) {
      case NOT -> has(robot, step, ((Label) operation.operands().get(0)).name(), false);
      case AND -> Condition.all(parts);
      case OR -> Condition.any(parts);
      default -> throw new IllegalArgumentException("not a condition on labels: " + formula);
    };
  }

  private Condition has(int robot, int step, String label, boolean wanted) {
    List<Polytope> parts = team.world(robot).regions().getOrDefault(label, List.of());
    if (motion.isGiven(step)) {
      // The start is given, and may lie nearer to a boundary than the clearance.
      boolean inside = parts.stream().anyMatch(part -> part.contains(team.start(robot)));
      return inside == wanted ? Condition.ALWAYS : Condition.NEVER;
    }
    return wanted
        ? Condition.any(parts.stream().map(part -> isInside(robot, step, part)))
        : Condition.all(parts.stream().map(part -> isOutside(robot, step, part)));
  }

  private Condition isInside(int robot, int step, Polytope part) {
    return Condition.all(
        part.faces().stream()
            .map(face -> notPositive(motion.excess(face, robot, step), robot, step)));
  }

  private Condition isOutside(int robot, int step, Polytope part) {
    return Condition.any(
        part.faces().stream().map(face -> isWellWithin(robot, step, face.opposite())));
  }

  private Condition passes(int robot, int step, List<HalfSpace> sides) {
    return Condition.any(
        sides.stream()
            .map(
                side ->
                    Condition.all(
                        Stream.of(step, step + 1).map(end -> isWellWithin(robot, end, side)))));
  }

  private Condition isWellWithin(int robot, int step, HalfSpace side) {
    return notPositive(
        motion.excess(side, robot, step).plus(motion.isGiven(step) ? 0 : ContinuousTeam.CLEARANCE),
        robot,
        step);
  }

  /**
   * Against each move of another robot that may be under way at the same time, and is no earlier.
   */
  private void keepFromOthers(int robot, int step, Consumer<Condition> action) {
    for (int other = 0; other < team.size(); other++) {
      for (int later = other < robot ? step : step + 1;
          other != robot && later <= step + team.tau();
          later++) {
        action.accept(areApart(robot, step, other, later));
      }
    }
  }

  /** One move lies wholly to the left of the other, or to its right, or above, or below. */
  private Condition areApart(int robot, int step, int other, int otherStep) {
    return Condition.any(
        IntStream.range(0, 4)
            .mapToObj(
                way ->
                    way < 2
                        ? isBefore(way, robot, step, other, otherStep)
                        : isBefore(way - 2, other, otherStep, robot, step)));
  }

  private Condition isBefore(int axis, int robot, int step, int other, int otherStep) {
    double touching = (team.world(robot).robotSize() + team.world(other).robotSize()) / 2;
    return Condition.all(
        IntStream.range(0, 4)
            .mapToObj(
                ends -> {
                  int end = step + ends % 2;
                  int otherEnd = otherStep + ends / 2;
                  Linear overlap =
                      Linear.of(motion.state(robot, end, axis))
                          .plus(-1, motion.state(other, otherEnd, axis))
                          .plus(touching + (end + otherEnd == 0 ? 0 : ContinuousTeam.CLEARANCE));
                  return end == 0
                      ? notPositive(overlap, other, otherEnd)
                      : notPositive(overlap, robot, end);
                }));
  }

  private Condition notPositive(Linear sum, int robot, int step) {
    if (model.greatest(sum) <= ROUNDING) {
      return Condition.ALWAYS;
    }
    return model.least(sum) > ROUNDING
        ? Condition.NEVER
        : new Condition.Inequality(sum, robot, step);
  }
}
