package dev.muster.planner.internal.cltl;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.unstable.logic.NormalForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The signals of the team's formulas (sections IV-D and V of the paper). A signal holds at step t
 * only if its formula holds at every letter with anchor time t, in every τ-bounded execution. At τ
 * = 0 the converse is true as well.
 */
final class OuterLayer {
  private final Timeline timeline;
  private final Census census;
  private final int tau;
  private final Map<Formula, int[]> signals = new HashMap<>();

  OuterLayer(Timeline timeline, Census census, int tau) {
    this.timeline = timeline;
    this.census = census;
    this.tau = tau;
  }

  /** The formula must be in normal form. */
  int[] signal(Formula formula) {
    int[] signal = signals.get(formula);
    if (signal == null) {
      signal = build(formula);
      signals.put(formula, signal);
    }
    return signal;
  }

  private int[] build(Formula formula) {
    if (formula instanceof Constant constant) {
      return timeline.constant(constant.value());
    }
    if (formula instanceof Operation operation && operation.operator() != Operator.NOT) {
      return timeline.inTheLimit(operation, this::signal).orElseGet(() -> apply(operation));
    }
    return either(List.of(formula));
  }

  private int[] apply(Operation operation) {
    Formula left = operation.first();
    Formula right = operation.last();
    return switch (operation.operator()) {
      case AND -> timeline.all(operation.operands().stream().map(this::signal).toList());
      case OR -> either(operation.operands());
      // With a spread the next letter may have the same anchor time, so the operand must hold now
      // too.
      case NEXT -> tau == 0 ? timeline.next(signal(left)) : timeline.throughout(signal(left), 1);
      // Row (27): until the right side is sure, it is enough that one of the two sides holds.
      case UNTIL ->
          timeline.until(tau == 0 ? signal(left) : either(List.of(left, right)), signal(right));
      case RELEASE -> timeline.release(signal(left), signal(right));
      default -> throw new IllegalArgumentException("not in normal form: " + operation);
    };
  }

  /** A disjunction, with the counts in it pooled. */
  private int[] either(List<Formula> operands) {
    Set<Count> counts = new LinkedHashSet<>();
    List<int[]> ways = new ArrayList<>();
    for (Formula operand : operands) {
      boolean nested =
          operand instanceof Operation operation && operation.operator() == Operator.OR;
      for (Formula disjunct : nested ? operand.operands() : List.of(operand)) {
        asCount(disjunct).ifPresentOrElse(counts::add, () -> ways.add(signal(disjunct)));
      }
    }
    ways.add(census.anyReached(List.copyOf(counts)));
    return timeline.any(ways);
  }

  /** Remark 2: fewer than m robots satisfy φ when more than N − m do not. */
  static Optional<Count> asCount(Formula formula) {
    if (formula instanceof Operation operation
        && operation.operator() == Operator.NOT
        && operation.first() instanceof Count count) {
      int others = count.group().size() + 1 - count.minimum();
      return Optional.of(new Count(NormalForm.ofNegation(count.inner()), count.group(), others));
    }
    return formula instanceof Count count ? Optional.of(count) : Optional.empty();
  }
}
