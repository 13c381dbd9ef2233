package dev.muster.unstable.check;

import dev.muster.error.Problem;
import dev.muster.plan.Step;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Extent;
import dev.muster.world.LinearDynamics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** The rules for getting from one state to the next. A robot may be slow, not fast. */
final class ContinuousMoves {
  private static final double SIMPLEX_EPSILON = 1e-10;

  private ContinuousMoves() {}

  /** What is wrong with the move, worded to follow the robot's name. */
  static Optional<Problem> fault(ContinuousWorld world, Step step, Step next) {
    if (step.vertex().isEmpty()) {
      return fault("is between two states", "In a continuous world, every step is \"at\" a state.");
    }
    String from = step.vertex().get();
    String to = GraphMoves.target(next.position());
    String move = "from " + from + " to " + to;
    if (step.duration() < 1) {
      return fault(
          "gets " + move + " in " + Numbers.exact(step.duration()),
          "A step of the dynamics takes 1: allow at least that.");
    }
    if (!world.isClear(world.sweep(from, to))) {
      return fault("cuts through an obstacle " + move, "Add steps that lead around it.");
    }
    double[] start = ContinuousWorld.stateOf(from);
    double[] end = ContinuousWorld.stateOf(to);
    if (step.control().isEmpty()) {
      return leastMiss(world.dynamics(), start, end) <= ContinuousWorld.TOLERANCE
          ? Optional.empty()
          : fault(
              "cannot get " + move + " with any input within the bounds",
              "Follow the dynamics, in smaller steps.");
    }
    return ContinuousWorld.numbersIn(step.control())
            .filter(input -> leads(world.dynamics(), start, input, end))
            .isPresent()
        ? Optional.empty()
        : fault(
            "does not get " + move + " with the control " + Words.quote(step.control()),
            "Give the input, a number within its bounds for each, or leave the control out.");
  }

  private static boolean leads(
      LinearDynamics dynamics, double[] start, double[] input, double[] end) {
    double tolerance = ContinuousWorld.TOLERANCE;
    if (input.length != dynamics.inputs()) {
      return false;
    }
    double[] reached = dynamics.next(start, input);
    return IntStream.range(0, input.length)
            .allMatch(i -> dynamics.inputBounds().get(i).widened(tolerance).contains(input[i]))
        && IntStream.range(0, end.length).allMatch(i -> Math.abs(reached[i] - end[i]) <= tolerance);
  }

  /** The largest error in a state variable under the best input, by linear programming. */
  private static double leastMiss(LinearDynamics dynamics, double[] start, double[] end) {
    // The unknowns are each input's distance from its low bound, and last the miss.
    int miss = dynamics.inputs();
    double[] lowest = dynamics.inputBounds().stream().mapToDouble(Extent::low).toArray();
    double[] reached = dynamics.next(start, lowest);
    List<LinearConstraint> rows = new ArrayList<>();
    for (int input = 0; input < miss; input++) {
      double width = dynamics.inputBounds().get(input).width();
      rows.add(new LinearConstraint(unit(input, miss + 1), Relationship.LEQ, width));
    }
    for (int state = 0; state < end.length; state++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] row = unit(miss, miss + 1);
        for (int input = 0; input < miss; input++) {
          row[input] = sign * dynamics.b().get(state).get(input);
        }
        rows.add(new LinearConstraint(row, Relationship.GEQ, sign * (end[state] - reached[state])));
      }
    }
    return new SimplexSolver(SIMPLEX_EPSILON)
        .optimize(
            new LinearObjectiveFunction(unit(miss, miss + 1), 0),
            new LinearConstraintSet(rows),
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND)
        .getValue();
  }

  private static double[] unit(int index, int length) {
    double[] vector = new double[length];
    vector[index] = 1;
    return vector;
  }

  private static Optional<Problem> fault(String cause, String advice) {
    return Optional.of(new Problem(null, "", cause, advice));
  }
}
