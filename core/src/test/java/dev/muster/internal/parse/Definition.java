package dev.muster.internal.parse;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.unstable.logic.Lasso;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The meaning of LTL on a lasso, spelled out with quantifiers over steps. Slow and obvious. */
public record Definition(Lasso lasso, BiPredicate<Formula, Integer> leafHolds) {
  public boolean holds(Formula formula, int step) {
    if (formula instanceof Constant constant) {
      return constant.value();
    }
    if (!(formula instanceof Operation operation)) {
      return leafHolds.test(formula, lasso.positionOf(step));
    }
    IntPredicate left = at -> holds(operation.first(), at);
    IntPredicate right = at -> holds(operation.last(), at);
    return switch (operation.operator()) {
      case NOT -> !left.test(step);
      case AND -> operation.operands().stream().allMatch(operand -> holds(operand, step));
      case OR -> operation.operands().stream().anyMatch(operand -> holds(operand, step));
      case IMPLIES -> !left.test(step) || right.test(step);
      case IFF -> left.test(step) == right.test(step);
      case NEXT -> left.test(step + 1);
      case EVENTUALLY -> future(step).anyMatch(left);
      case ALWAYS -> future(step).allMatch(left);
      case UNTIL -> until(left, right, step);
      case WEAK_UNTIL -> until(left, right, step) || future(step).allMatch(left);
      case RELEASE -> !until(left.negate(), right.negate(), step);
    };
  }

  private boolean until(IntPredicate left, IntPredicate right, int step) {
    return future(step)
        .anyMatch(end -> right.test(end) && IntStream.range(step, end).allMatch(left));
  }

  /** After this many steps the word only repeats itself. */
  private IntStream future(int step) {
    return IntStream.range(step, step + lasso.length());
  }
}
