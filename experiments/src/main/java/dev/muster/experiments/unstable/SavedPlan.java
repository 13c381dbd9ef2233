package dev.muster.experiments.unstable;

import dev.muster.Planning;
import dev.muster.Plans;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.Campaign;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A strategy's plan as the text of a plan file, to be followed later or elsewhere. */
public record SavedPlan(String strategy, String json, double planningSeconds)
    implements Serializable {
  public static List<SavedPlan> allOf(Campaign campaign) {
    // Strategies that follow one plan share its text, which is large for a fleet.
    IdentityHashMap<Plan, String> texts = new IdentityHashMap<>();
    return campaign.strategies().stream()
        .map(
            planned ->
                new SavedPlan(
                    planned.name(),
                    texts.computeIfAbsent(planned.plan(), Plans::toJson),
                    planned.planningSeconds()))
        .toList();
  }

  public Plan read(Scenario scenario) {
    return Plans.parse(json, "the saved plan of " + strategy, scenario);
  }

  /** The campaign that follows these plans. */
  public static Campaign campaign(List<SavedPlan> plans, Scenario scenario, Planning planning) {
    List<Strategy> strategies = new ArrayList<>();
    for (SavedPlan saved : plans) {
      Strategy strategy = scenario.strategy(saved.strategy());
      planning.adopt(strategy.planner(), saved.read(scenario), saved.planningSeconds());
      strategies.add(strategy);
    }
    return new Campaign(scenario, planning.planAll(strategies));
  }
}
