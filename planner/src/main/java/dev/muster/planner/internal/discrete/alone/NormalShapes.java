package dev.muster.planner.internal.discrete.alone;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import java.util.List;
import java.util.Optional;

/** Takes formulas in normal form apart. */
public final class NormalShapes {
  private NormalShapes() {}

  public static boolean is(Operator operator, Formula formula) {
    return formula instanceof Operation operation && operation.operator() == operator;
  }

  /** None for true. */
  public static List<Formula> conjuncts(Formula formula) {
    if (formula.equals(Constant.TRUE)) {
      return List.of();
    }
    return is(Operator.AND, formula) ? formula.operands() : List.of(formula);
  }

  /** The φ of G φ. */
  public static Optional<Formula> underAlways(Formula formula) {
    return under(Operator.RELEASE, Constant.FALSE, formula);
  }

  /** The φ of F φ. */
  public static Optional<Formula> underEventually(Formula formula) {
    return under(Operator.UNTIL, Constant.TRUE, formula);
  }

  private static Optional<Formula> under(Operator operator, Formula left, Formula formula) {
    return is(operator, formula) && formula.operands().get(0).equals(left)
        ? Optional.of(formula.operands().get(1))
        : Optional.empty();
  }
}
