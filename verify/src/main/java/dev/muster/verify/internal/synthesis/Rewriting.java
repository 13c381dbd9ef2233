package dev.muster.verify.internal.synthesis;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Equivalent forms of an untimed outer formula. */
public final class Rewriting {
  private Rewriting() {}

  /** A normal form without negation: fewer than m satisfy p when more than N − m satisfy not p. */
  public static Formula positive(Formula normalForm) {
    return bottomUp(
        normalForm,
        part -> {
          if (!is(Operator.NOT, part)) {
            return part;
          }
          Count count = (Count) part.operands().get(0);
          int others = count.group().size() + 1 - count.minimum();
          return new Count(Operator.NOT.of(count.inner()), count.group(), others);
        });
  }

  /** Applies a rule to each subformula, after applying it to the operands. */
  public static Formula bottomUp(Formula formula, UnaryOperator<Formula> rule) {
    Map<Formula, Formula> results = new HashMap<>();
    for (Formula part : formula.subformulas()) {
      Formula rebuilt =
          part instanceof Operation operation
              ? new Operation(
                  operation.operator(), part.operands().stream().map(results::get).toList())
              : part;
      results.put(part, rule.apply(rebuilt));
    }
    return requireNonNull(results.get(formula));
  }

  public static boolean is(Operator operator, Formula formula) {
    return formula instanceof Operation operation && operation.operator() == operator;
  }

  public static boolean hasNext(Formula formula) {
    return formula.subformulas().stream().anyMatch(part -> is(Operator.NEXT, part));
  }
}
