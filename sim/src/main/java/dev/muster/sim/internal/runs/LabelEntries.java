package dev.muster.sim.internal.runs;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.RouteWord;
import dev.muster.unstable.execution.CompiledPlan;
import dev.muster.unstable.logic.NormalForm;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The labels that a mission awaits again and again, and the moves of a plan that enter them. */
public final class LabelEntries {
  private record Context(Formula formula, boolean always, boolean awaited) {}

  private final List<String> labels;

  private final CompiledPlan plan;

  /** By {@link CompiledPlan#indexOf}: the labels that the move from a step enters. */
  private final int[][] entered;

  LabelEntries(Scenario scenario, CompiledPlan plan) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Set<Context> seen = new HashSet<>();
    if (!plan.parks()) {
      scenario.mission().stream()
          .map(Requirement::formula)
          .filter(formula -> !formula.isTimed())
          .forEach(
              formula -> collect(new Context(NormalForm.of(formula), false, false), seen, numbers));
    }
    labels = List.copyOf(numbers.keySet());
    this.plan = plan;
    int robots = labels.isEmpty() ? 0 : scenario.robots().size();
    entered = new int[plan.indexOf(robots, 0)][];
    Map<IntList, int[]> distinct = new HashMap<>();
    for (int robot = 0; robot < robots; robot++) {
      List<Set<String>> shown = RouteWord.of(scenario, plan.plan(), robot).labels();

      for (int step = 0; step < shown.size(); step++) {
        Set<String> before = shown.get(step);
        int[] labelsEntered =
            shown.get(plan.next(robot, step)).stream()
                .filter(label -> !before.contains(label) && numbers.containsKey(label))
                .mapToInt(numbers::get)
                .toArray();
        entered[plan.indexOf(robot, step)] =
            distinct.computeIfAbsent(IntList.of(labelsEntered), key -> labelsEntered);
      }
    }
  }

  /** Finds the labels that must hold, not negated, inside an F or U that is inside a G. */
  private static void collect(Context context, Set<Context> seen, Map<String, Integer> found) {
    if (!seen.add(context)) {
      return;
    }
    boolean always = context.always();
    boolean awaited = context.awaited();
    if (context.formula() instanceof Label label && awaited) {
      found.putIfAbsent(label.name(), found.size());
    } else if (context.formula() instanceof Count count) {
      collect(new Context(NormalForm.of(count.inner()), always, awaited), seen, found);
    } else if (context.formula() instanceof Operation operation) {
      switch (operation.operator()) {
        case NOT -> {
          if (operation.first() instanceof Count count) {
            collect(
                new Context(NormalForm.ofNegation(count.inner()), always, awaited), seen, found);
          }
        }
        case RELEASE -> collect(new Context(operation.last(), true, false), seen, found);
        case UNTIL -> collect(new Context(operation.last(), always, always), seen, found);
        default ->
            operation
                .operands()
                .forEach(operand -> collect(new Context(operand, always, awaited), seen, found));
      }
    }
  }

  public List<String> labels() {
    return labels;
  }

  /** Indices into {@link #labels}, of which there must be some. */
  int[] enteredFrom(int robot, int step) {
    return entered[plan.indexOf(robot, step)];
  }
}
