package dev.muster.unstable.logic;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Evaluates one layer of a formula at every position of a lasso, in time linear in both. It reads
 * the formula as written and shares nothing with the normal form, the automata or the encodings, so
 * it can check them.
 */
public final class LassoEvaluator {
  private LassoEvaluator() {}

  /** Takes the values of each label or count from {@code leafValues}. */
  public static boolean[] evaluate(
      Formula formula, Lasso lasso, Function<Formula, boolean[]> leafValues) {
    Map<Formula, boolean[]> values = new HashMap<>();
    for (Formula part : formula.subformulas()) {
      boolean[] result;
      if (part instanceof Operation operation) {
        List<boolean[]> operands = new ArrayList<>();
        operation.operands().forEach(operand -> operands.add(requireNonNull(values.get(operand))));
        result = apply(operation.operator(), operands, lasso);
      } else if (part instanceof Constant constant) {
        result = everywhere(constant.value(), lasso);
      } else {
        result = leafValues.apply(part);
      }
      values.put(part, result);
    }
    return requireNonNull(values.get(formula));
  }

  /** The values of one operator, from those of its operands. */
  public static boolean[] apply(Operator operator, List<boolean[]> operands, Lasso lasso) {
    boolean[] left = operands.get(0);
    boolean[] right = operands.get(operands.size() - 1);
    return switch (operator) {
      case NOT -> equal(left, everywhere(false, lasso), lasso);
      case AND, OR -> junction(operator == Operator.OR, operands, lasso);
      case IMPLIES ->
          junction(true, List.of(apply(Operator.NOT, List.of(left), lasso), right), lasso);
      case IFF -> equal(left, right, lasso);
      case NEXT -> next(left, lasso);
      case EVENTUALLY -> fixpoint(false, left, everywhere(true, lasso), lasso);
      case ALWAYS -> fixpoint(true, everywhere(false, lasso), left, lasso);
      case UNTIL -> fixpoint(false, right, left, lasso);
      case WEAK_UNTIL -> fixpoint(true, right, left, lasso);
      case RELEASE -> fixpoint(true, junction(false, operands, lasso), right, lasso);
    };
  }

  /** Solves v(t) = done(t) or (carriesOn(t) and v(t + 1)). The second pass crosses the seam. */
  private static boolean[] fixpoint(
      boolean ifNeverDone, boolean[] done, boolean[] carriesOn, Lasso lasso) {
    boolean[] result = new boolean[lasso.length()];
    boolean later = ifNeverDone;
    for (int first : new int[] {lasso.prefix(), 0}) {
      for (int at = result.length - 1; at >= first; at--) {
        later = done[at] || (carriesOn[at] && later);
        result[at] = later;
      }
    }
    return result;
  }

  /** One operand with the deciding value gives the result that value. */
  private static boolean[] junction(boolean deciding, List<boolean[]> operands, Lasso lasso) {
    boolean[] result = everywhere(!deciding, lasso);
    for (boolean[] operand : operands) {
      for (int at = 0; at < result.length; at++) {
        if (operand[at] == deciding) {
          result[at] = deciding;
        }
      }
    }
    return result;
  }

  private static boolean[] equal(boolean[] left, boolean[] right, Lasso lasso) {
    boolean[] result = new boolean[lasso.length()];
    for (int at = 0; at < result.length; at++) {
      result[at] = left[at] == right[at];
    }
    return result;
  }

  private static boolean[] next(boolean[] operand, Lasso lasso) {
    boolean[] result = new boolean[lasso.length()];
    for (int at = 0; at < result.length; at++) {
      result[at] = operand[lasso.next(at)];
    }
    return result;
  }

  private static boolean[] everywhere(boolean value, Lasso lasso) {
    boolean[] result = new boolean[lasso.length()];
    Arrays.fill(result, value);
    return result;
  }
}
