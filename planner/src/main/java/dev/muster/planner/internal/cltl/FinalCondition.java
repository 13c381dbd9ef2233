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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What a mission asks of a plan's loop, whatever the team did before. It is necessary but not
 * sufficient. For a team that parks it has no temporal operators, and one step is enough to test
 * it, so missions that must go on are spared the search for a parked plan.
 */
public final class FinalCondition {
  private static final long BUDGET = 200;

  private final Map<Formula, Formula> necessary = new HashMap<>();
  private final Map<Formula, Formula> atRest = new HashMap<>();

  private final boolean parks;

  private FinalCondition(boolean parks) {
    this.parks = parks;
  }

  /** The scenario with the condition on a parked team in place of its mission. */
  public static Scenario atRest(Scenario scenario) {
    return new FinalCondition(true).replaceMission(scenario);
  }

  /** The same for a loop of any length, taken as a plan without a prefix. */
  public static Scenario inLoop(Scenario scenario) {
    return new FinalCondition(false).replaceMission(scenario);
  }

  private Scenario replaceMission(Scenario scenario) {
    List<Requirement> mission = new ArrayList<>();
    for (Requirement part : scenario.mission()) {
      mission.add(
          new Requirement(part.name(), part.text(), necessary(NormalForm.of(part.formula()))));
    }
    return scenario.toBuilder().mission(mission).build();
  }

  /**
   * False only if it is proven that no step of the encoding meets its mission.
   *
   * @param resting has a mission from {@link #atRest(Scenario)}, and puts the robots wherever they
   *     can stay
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
              necessary(right),
              Operator.OR.of(
                  necessary(operation.first()), parks ? atRest(right) : Operator.ALWAYS.of(right)));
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
  static <T> T cached(Map<Formula, T> known, Formula formula, Function<Formula, T> build) {
    T result = known.get(formula);
    if (result == null) {
      result = build.apply(formula);
      known.put(formula, result);
    }
    return result;
  }
}
