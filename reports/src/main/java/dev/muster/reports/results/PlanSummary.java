package dev.muster.reports.results;

import dev.muster.plan.Plan;
import dev.muster.planning.PlannedStrategy;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.PlanFacts;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The plan that a strategy starts with.
 *
 * @param facts what the planner knows of it, as numbers, Booleans or text
 */
public record PlanSummary(String planner, int prefix, int period, Map<String, Object> facts) {
  public PlanSummary {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
  }

  static PlanSummary of(Scenario scenario, PlannedStrategy planned) {
    Plan plan = planned.plan();
    Map<String, Object> facts =
        new LinkedHashMap<>(PlanFacts.of(scenario, planned.strategy().execution(), plan));
    // As a plan file gives them back, so that merged and resumed results are the same.
    facts.replaceAll(
        (name, fact) ->
            fact instanceof Number number && number.doubleValue() == number.intValue()
                ? (Object) number.intValue()
                : fact);
    return new PlanSummary(
        planned.strategy().planner().name(), plan.prefix(), plan.period(), facts);
  }

  public OptionalDouble numericFact(String name) {
    return facts.get(name) instanceof Number number && Double.isFinite(number.doubleValue())
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }
}
