package dev.muster.planner.internal.continuous;

import dev.muster.world.Extent;
import dev.muster.world.LinearDynamics;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Interval arithmetic on the dynamics. The true values lie within what it gives. */
final class Reach {
  /** So that rounding never cuts off a state that can just be reached. */
  private static final double ROUNDING = 1e-9;

  private Reach() {}

  /** Bounds on the next state, given bounds on this one. The state bounds are not applied. */
  static List<Extent> next(LinearDynamics dynamics, List<Extent> state) {
    return IntStream.range(0, dynamics.states())
        .mapToObj(row -> image(dynamics, row, dynamics.a().get(row), state).widened(ROUNDING))
        .toList();
  }

  /** Bounds on how much a state variable changes in one step. */
  static Extent change(LinearDynamics dynamics, int variable) {
    List<Double> weights = new ArrayList<>(dynamics.a().get(variable));
    weights.set(variable, weights.get(variable) - 1);
    return image(dynamics, variable, weights, dynamics.stateBounds());
  }

  /** What two extents share, or else the end of the second that is nearest to the first. */
  static Extent clamp(Extent extent, Extent limits) {
    return new Extent(clamp(extent.low(), limits), clamp(extent.high(), limits));
  }

  private static double clamp(double value, Extent limits) {
    return Math.max(limits.low(), Math.min(limits.high(), value));
  }

  private static Extent image(
      LinearDynamics dynamics, int row, List<Double> weights, List<Extent> state) {
    Extent own = sum(weights, state);
    Extent driven = sum(dynamics.b().get(row), dynamics.inputBounds());
    double drift = dynamics.c().get(row);
    return new Extent(own.low() + driven.low() + drift, own.high() + driven.high() + drift);
  }

  private static Extent sum(List<Double> weights, List<Extent> values) {
    double low = 0;
    double high = 0;
    for (int i = 0; i < weights.size(); i++) {
      double one = weights.get(i) * values.get(i).low();
      double other = weights.get(i) * values.get(i).high();
      low += Math.min(one, other);
      high += Math.max(one, other);
    }
    return new Extent(low, high);
  }
}
