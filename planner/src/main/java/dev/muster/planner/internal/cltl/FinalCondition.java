package dev.muster.planner.internal.cltl;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.planner.internal.solver.Result;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.NormalForm;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * What a mission asks of the places at which a team parks, whatever the team did before: a formula
 * without temporal operators. It is necessary but not sufficient. One step is enough to test it, so
 * missions that must go on are spared the search for a parked plan.
 */
public final class FinalCondition {
  private static final long BUDGET = 200;

  private final Map<Formula, Formula> necessary = new HashMap<>();
  private final Map<Formula, Formula> atRest = new HashMap<>();

  private FinalCondition() {}

  /** The scenario with the condition in place of its mission. */
  public static Scenario of(Scenario scenario) {
    FinalCondition condition = new FinalCondition();
    return scenario.toBuilder()
        .mission(
            scenario.mission().stream()
                .map(
                    part ->
                        new Requirement(
                            part.name(),
                            part.text(),
                            condition.necessary(NormalForm.of(part.formula()))))
                .toList())
        .build();
  }

  /**
   * False only if it is proven that no step of the encoding meets its mission.
   *
   * @param resting has a mission from {@link #of}, and puts the robots wherever they can stay
   */
  public static boolean mayHold(Encoding<?> resting, Solver solver) {
    LassoModel<?> model = new LassoModel<>(resting, Loop.of(new Lasso(0, 1)));
    return !(solver.open(model.requireAll()).solveWithin(BUDGET) instanceof Result.Infeasible);
  }

  /** Holds at the end if the formula, in normal form, holds at any step. */
  private Formula necessary(Formula formula) {
    return cached(necessary, formula, this::buildNecessary);
  }

  private Formula buildNecessary(Formula formula) {
    if (formula instanceof Constant) {
      return formula;
    }
    Count count = OuterLayer.asCount(formula).orElse(null);
    if (count != null) {
      return new Count(necessary(NormalForm.of(count.inner())), count.group(), count.minimum());
    }
    if (!(formula instanceof Operation operation) || operation.operator() == Operator.NOT) {
      return Constant.TRUE;
    }
    Formula right = operation.last();
    return switch (operation.operator()) {
      case NEXT, UNTIL -> necessary(right);
      case RELEASE ->
          Operator.AND.of(
              necessary(right), Operator.OR.of(necessary(operation.first()), atRest(right)));
      default -> withOperands(operation, this::necessary);
    };
  }

  /** The value of a formula, in normal form, once nothing changes any more. */
  private Formula atRest(Formula formula) {
    return cached(atRest, formula, this::buildAtRest);
  }

  private Formula buildAtRest(Formula formula) {
    if (formula instanceof Count count) {
      return new Count(atRest(NormalForm.of(count.inner())), count.group(), count.minimum());
    }
    if (!(formula instanceof Operation operation)) {
      return formula;
    }
    return operation.operator().isTemporal()
        ? atRest(operation.last())
        : withOperands(operation, this::atRest);
  }

  private static Formula withOperands(Operation operation, UnaryOperator<Formula> change) {
    return new Operation(operation.operator(), operation.operands().stream().map(change).toList());
  }

  /** Normal forms share subformulas, which would otherwise be visited exponentially often. */
  private static Formula cached(
      Map<Formula, Formula> known, Formula formula, UnaryOperator<Formula> build) {
    Formula result = known.get(formula);
    if (result == null) {
      result = build.apply(formula);
      known.put(formula, result);
    }
    return result;
  }
}
