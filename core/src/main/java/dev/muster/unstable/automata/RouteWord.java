package dev.muster.unstable.automata;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import dev.muster.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The labels that one robot shows at each step of its route, on which inner formulas are read. */
public record RouteWord(Lasso lasso, List<Set<String>> labels) {
  public static RouteWord of(Scenario scenario, Plan plan, int robot) {
    World world = scenario.robots().get(robot).world();
    List<Set<String>> labels =
        plan.routes().get(robot).steps().stream()
            .map(step -> step.vertex().map(world::labelsAt).orElse(Set.of()))
            .toList();
    return new RouteWord(new Lasso(plan.prefix(), labels.size()), labels);
  }

  /** The word that shows the same labels forever. */
  public static RouteWord constant(Set<String> labels) {
    return new RouteWord(new Lasso(0, 1), List.of(labels));
  }

  /** For each step, whether the formula holds from there on. */
  public boolean[] valuesAtSteps(Formula inner) {
    return LassoEvaluator.evaluate(inner, lasso, leaf -> valuesOf((Label) leaf));
  }

  /** For each step, whether the formula holds on an empty letter followed by the later steps. */
  public boolean[] valuesAfterSteps(Formula inner) {
    Map<Formula, Formula> rests = new HashMap<>();
    inner.subformulas().forEach(part -> rests.put(part, afterEmptyLetter(part, rests)));
    boolean[] atSteps = valuesAtSteps(requireNonNull(rests.get(inner)));
    boolean[] values = new boolean[atSteps.length];
    for (int step = 0; step < values.length; step++) {
      values[step] = atSteps[lasso.next(step)];
    }
    return values;
  }

  private boolean[] valuesOf(Label label) {
    boolean[] values = new boolean[labels.size()];
    for (int step = 0; step < values.length; step++) {
      values[step] = labels.get(step).contains(label.name());
    }
    return values;
  }

  /** What the rest of a word must satisfy, given the same for the formula's operands. */
  private static Formula afterEmptyLetter(Formula formula, Map<Formula, Formula> rests) {
    if (!(formula instanceof Operation operation)) {
      return formula instanceof Label ? Constant.FALSE : formula;
    }
    Formula left = requireNonNull(rests.get(operation.first()));
    Formula right = requireNonNull(rests.get(operation.last()));
    return switch (operation.operator()) {
      case NOT, AND, OR, IMPLIES, IFF ->
          new Operation(
              operation.operator(), operation.operands().stream().map(rests::get).toList());
      case NEXT -> operation.first();
      case EVENTUALLY -> Operator.OR.of(left, formula);
      case ALWAYS -> Operator.AND.of(left, formula);
      case UNTIL, WEAK_UNTIL -> Operator.OR.of(right, Operator.AND.of(left, formula));
      case RELEASE -> Operator.AND.of(right, Operator.OR.of(left, formula));
    };
  }
}
