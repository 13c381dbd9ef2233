package dev.muster.planner.internal.cltl;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.unstable.logic.NormalForm;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The signals of the team's formulas (sections IV-D and V of the paper). A signal holds at step t
 * only if its formula holds at every letter with anchor time t, in every τ-bounded execution. At τ
 * = 0 the converse is true as well.
 */
public final class OuterLayer extends LtlSignals {
  private final Function<List<Count>, int[]> anyReached;
  private final int tau;

  /** Takes the signal that one of some counts is reached, whenever the anchor time is its step. */
  OuterLayer(Timeline timeline, Function<List<Count>, int[]> anyReached, int tau) {
    super(timeline, atom -> anyReached.apply(List.of(asCount(atom).orElseThrow())));
    this.anyReached = anyReached;
    this.tau = tau;
  }

  @Override
  boolean isAtom(Operation operation) {
    return operation.operator() == Operator.NOT;
  }

  @Override
  int[] apply(Operation operation) {
    Operator operator = operation.operator();
    if (operator == Operator.NEXT && tau > 0) {
      // The next letter may have the same anchor time, so the operand must hold now too.
      return timeline.throughout(signal(operation.first()), 1);
    }
    if (operator == Operator.UNTIL && tau > 0) {
      // Row (27): until the right side is sure, it is enough that one of the two sides holds.
      return timeline.until(either(operation.operands()), signal(operation.last()));
    }
    return operator == Operator.OR ? either(operation.operands()) : super.apply(operation);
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
    ways.add(anyReached.apply(List.copyOf(counts)));
    return timeline.any(ways);
  }

  /** Remark 2: fewer than m robots satisfy φ when more than N − m do not. */
  public static Optional<Count> asCount(Formula formula) {
    if (formula instanceof Operation operation
        && operation.operator() == Operator.NOT
        && operation.first() instanceof Count count) {
      int others = count.group().size() + 1 - count.minimum();
      return Optional.of(new Count(NormalForm.ofNegation(count.inner()), count.group(), others));
    }
    return formula instanceof Count count ? Optional.of(count) : Optional.empty();
  }
}
