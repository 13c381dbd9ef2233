package dev.muster.planner.internal.cltl;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Temporal operators on a lasso, after Biere et al., "Linear Encodings of Bounded LTL Model
 * Checking". A signal is an array with one node of the circuit for each step.
 */
final class Timeline {
  private final Circuit circuit;
  private final int horizon;
  private final boolean closes;
  private final int[] loopsTo;

  Timeline(Circuit circuit, Loop loop) {
    this.circuit = circuit;
    this.horizon = loop.horizon();
    this.closes = loop.closes();
    this.loopsTo =
        loop.fixed()
            .map(lasso -> signal(step -> step == lasso.prefix() ? Circuit.TRUE : Circuit.FALSE))
            .orElseGet(() -> facts(Fact.LoopsTo::new));
  }

  int[] signal(IntUnaryOperator atStep) {
    int[] signal = new int[horizon];
    Arrays.setAll(signal, atStep);
    return signal;
  }

  int[] facts(IntFunction<Fact> atStep) {
    return signal(step -> circuit.input(atStep.apply(step)));
  }

  int[] constant(boolean value) {
    return signal(step -> value ? Circuit.TRUE : Circuit.FALSE);
  }

  int[] all(List<int[]> signals) {
    if (signals.size() <= 2 && !signals.isEmpty()) {
      int[] first = signals.get(0);
      int[] last = signals.get(signals.size() - 1);
      return signal(step -> circuit.all(first[step], last[step]));
    }
    return signal(step -> circuit.all(column(signals, step)));
  }

  int[] any(List<int[]> signals) {
    return signal(step -> circuit.any(column(signals, step)));
  }

  int[] atLeast(int minimum, List<int[]> signals) {
    return signal(step -> circuit.atLeast(minimum, column(signals, step)));
  }

  int[] next(int[] signal) {
    return signal(step -> step + 1 < horizon ? signal[step + 1] : atLoopStart(signal));
  }

  /** Holds now and for so many steps more, across the seam if need be. */
  int[] throughout(int[] signal, int steps) {
    List<int[]> shifted = new ArrayList<>(List.of(signal));
    for (int ahead = 1; ahead <= Math.min(steps, horizon); ahead++) {
      shifted.add(next(shifted.get(ahead - 1)));
    }
    return all(shifted);
  }

  int[] until(int[] left, int[] right) {
    return fixpoint(
        Circuit.FALSE, (step, later) -> circuit.any(right[step], circuit.all(left[step], later)));
  }

  int[] release(int[] left, int[] right) {
    return fixpoint(
        Circuit.TRUE, (step, later) -> circuit.all(right[step], circuit.any(left[step], later)));
  }

  /**
   * Simplifies the signal of G F or F G, which is the same at every step: that of the operand at
   * the last step, from where the future is the loop and nothing else.
   */
  Optional<int[]> inTheLimit(Operation operation, Function<Formula, int[]> signalOf) {
    if (closes
        && operation.first() instanceof Constant
        && operation.last() instanceof Operation operand
        && operand.first() instanceof Constant
        && isFixpoint(operation)
        && isFixpoint(operand)
        && operand.operator() != operation.operator()) {
      int last = signalOf.apply(operand)[horizon - 1];
      return Optional.of(signal(step -> last));
    }
    return Optional.empty();
  }

  private static boolean isFixpoint(Operation operation) {
    return operation.operator() == Operator.UNTIL || operation.operator() == Operator.RELEASE;
  }

  /** One pass that ends at the seam, then one that goes on from there into the first. */
  private int[] fixpoint(int atTheEnd, IntBinaryOperator unfold) {
    return backward(atLoopStart(backward(atTheEnd, unfold)), unfold);
  }

  private int[] backward(int afterLastStep, IntBinaryOperator unfold) {
    int[] signal = new int[horizon];
    int later = afterLastStep;
    for (int step = horizon - 1; step >= 0; step--) {
      later = unfold.applyAsInt(step, later);
      signal[step] = later;
    }
    return signal;
  }

  private int atLoopStart(int[] signal) {
    if (!closes) {
      return Circuit.TRUE;
    }
    boolean steady = Arrays.stream(signal).allMatch(node -> node == signal[0]);
    return steady
        ? signal[0]
        : circuit.any(signal(step -> circuit.all(loopsTo[step], signal[step])));
  }

  private static int[] column(List<int[]> signals, int step) {
    int[] column = new int[signals.size()];
    Arrays.setAll(column, i -> signals.get(i)[step]);
    return column;
  }
}
