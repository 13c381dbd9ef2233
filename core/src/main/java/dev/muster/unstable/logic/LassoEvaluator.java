package dev.muster.unstable.logic;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Evaluates one layer of a formula at every position of a lasso, in time linear in both. It reads
 * the formula as written and shares nothing with the normal form, the automata or the encodings, so
 * it can check them.
 */
public final class LassoEvaluator {
  private final Lasso lasso;
  private final Map<Formula, boolean[]> values = new HashMap<>();

  private LassoEvaluator(Lasso lasso) {
    this.lasso = lasso;
  }

  /** Takes the values of each label or count from {@code leafValues}. */
  public static boolean[] evaluate(
      Formula formula, Lasso lasso, Function<Formula, boolean[]> leafValues) {
    LassoEvaluator evaluator = new LassoEvaluator(lasso);
    for (Formula part : formula.subformulas()) {
      boolean[] result;
      if (part instanceof Operation operation) {
        result = evaluator.apply(operation);
      } else if (part instanceof Constant constant) {
        result = evaluator.each(position -> constant.value());
      } else {
        result = leafValues.apply(part);
      }
      evaluator.values.put(part, result);
    }
    return evaluator.valuesOf(formula);
  }

  private boolean[] valuesOf(Formula formula) {
    return requireNonNull(values.get(formula));
  }

  private boolean[] apply(Operation operation) {
    List<boolean[]> all = operation.operands().stream().map(this::valuesOf).toList();
    boolean[] left = valuesOf(operation.first());
    boolean[] right = valuesOf(operation.last());
    return switch (operation.operator()) {
      case NOT -> each(at -> !left[at]);
      case AND -> each(at -> all.stream().allMatch(operand -> operand[at]));
      case OR -> each(at -> all.stream().anyMatch(operand -> operand[at]));
      case IMPLIES -> each(at -> !left[at] || right[at]);
      case IFF -> each(at -> left[at] == right[at]);
      case NEXT -> each(at -> left[lasso.next(at)]);
      case EVENTUALLY -> fixpoint(false, at -> left[at], at -> true);
      case ALWAYS -> fixpoint(true, at -> false, at -> left[at]);
      case UNTIL -> fixpoint(false, at -> right[at], at -> left[at]);
      case WEAK_UNTIL -> fixpoint(true, at -> right[at], at -> left[at]);
      case RELEASE -> fixpoint(true, at -> left[at] && right[at], at -> right[at]);
    };
  }

  /** Solves v(t) = done(t) or (carriesOn(t) and v(t + 1)). The second pass crosses the seam. */
  private boolean[] fixpoint(boolean ifNeverDone, IntPredicate done, IntPredicate carriesOn) {
    boolean[] result = each(position -> ifNeverDone);
    for (int pass = 0; pass < 2; pass++) {
      for (int at = lasso.length() - 1; at >= 0; at--) {
        result[at] = done.test(at) || (carriesOn.test(at) && result[lasso.next(at)]);
      }
    }
    return result;
  }

  private boolean[] each(IntPredicate holds) {
    boolean[] result = new boolean[lasso.length()];
    for (int position = 0; position < result.length; position++) {
      result[position] = holds.test(position);
    }
    return result;
  }
}
