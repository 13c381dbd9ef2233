package dev.muster.unstable.logic;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Pushes negations inward in one layer of a formula. The result has only X, U, R, and, or, and
 * negated leaves. Constants are folded, counts that are always or never reached among them; nothing
 * else is rewritten, because monitors give each F and U that the user wrote a deadline of its own.
 */
public final class NormalForm {
  private record Signed(Formula formula, boolean positive) {}

  private final Map<Signed, Formula> known = new HashMap<>();

  /** Equal results are one object, which keeps comparisons of shared subformulas cheap. */
  private final Map<Formula, Formula> distinct = new HashMap<>();

  private NormalForm() {}

  public static Formula of(Formula formula) {
    return new NormalForm().push(formula, true);
  }

  public static Formula ofNegation(Formula formula) {
    return new NormalForm().push(formula, false);
  }

  /** Whether a formula in normal form starts with G. */
  public static boolean isAlways(Formula formula) {
    return startsWith(Operator.RELEASE, Constant.FALSE, formula);
  }

  /** Whether a formula in normal form starts with F. */
  public static boolean isEventually(Formula formula) {
    return startsWith(Operator.UNTIL, Constant.TRUE, formula);
  }

  private static boolean startsWith(Operator operator, Formula left, Formula formula) {
    return formula instanceof Operation operation
        && operation.operator() == operator
        && operation.first().equals(left);
  }

  private Formula push(Formula formula, boolean positive) {
    Signed key = new Signed(formula, positive);
    Formula result = known.get(key);
    if (result == null) {
      result = distinct.computeIfAbsent(rewrite(formula, positive), Function.identity());
      known.put(key, result);
    }
    return result;
  }

  private Formula rewrite(Formula formula, boolean positive) {
    if (formula instanceof Operation operation) {
      return rewriteOperation(operation, positive);
    }
    if (formula instanceof Constant constant) {
      return new Constant(constant.value() == positive);
    }
    if (formula instanceof Count count
        && (count.minimum() <= 0 || count.minimum() > count.group().size())) {
      return new Constant((count.minimum() <= 0) == positive);
    }
    return positive ? formula : Operator.NOT.of(formula);
  }

  private Formula rewriteOperation(Operation operation, boolean positive) {
    Formula left = operation.first();
    Formula right = operation.last();
    return switch (operation.operator()) {
      case NOT -> push(left, !positive);
      case NEXT -> {
        Formula operand = push(left, positive);
        yield operand instanceof Constant ? operand : Operator.NEXT.of(operand);
      }
      case AND, OR ->
          junction(
              (operation.operator() == Operator.AND) == positive,
              operation.operands().stream().map(operand -> push(operand, positive)).toList());
      case IMPLIES -> push(Operator.OR.of(Operator.NOT.of(left), right), positive);
      case IFF ->
          junction(
              false,
              List.of(
                  junction(true, List.of(push(left, true), push(right, positive))),
                  junction(true, List.of(push(left, false), push(right, !positive)))));
      case EVENTUALLY -> push(Operator.UNTIL.of(Constant.TRUE, left), positive);
      case ALWAYS -> push(Operator.RELEASE.of(Constant.FALSE, left), positive);
      case WEAK_UNTIL -> push(Operator.RELEASE.of(right, Operator.OR.of(left, right)), positive);
      case UNTIL, RELEASE ->
          temporal(
              (operation.operator() == Operator.UNTIL) == positive,
              push(left, positive),
              push(right, positive));
    };
  }

  private static Formula temporal(boolean until, Formula left, Formula right) {
    if (right instanceof Constant || left.equals(new Constant(!until))) {
      return right;
    }
    return (until ? Operator.UNTIL : Operator.RELEASE).of(left, right);
  }

  private static Formula junction(boolean conjunction, List<Formula> operands) {
    Operator operator = conjunction ? Operator.AND : Operator.OR;
    Set<Formula> flat = new LinkedHashSet<>();
    for (Formula operand : operands) {
      boolean same = operand instanceof Operation operation && operation.operator() == operator;
      flat.addAll(same ? operand.operands() : List.of(operand));
    }
    if (flat.contains(new Constant(!conjunction))) {
      return new Constant(!conjunction);
    }
    flat.remove(new Constant(conjunction));
    return switch (flat.size()) {
      case 0 -> new Constant(conjunction);
      case 1 -> flat.iterator().next();
      default -> new Operation(operator, List.copyOf(flat));
    };
  }
}
