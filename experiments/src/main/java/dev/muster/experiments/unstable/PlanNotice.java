package dev.muster.experiments.unstable;

import dev.muster.Planning;
import dev.muster.plan.Plan;
import dev.muster.planning.PlannedStrategy;
import dev.muster.scenario.Execution;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.PlanCosts;
import dev.muster.unstable.execution.PlanFacts;
import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** A plan in one line, for notices. */
public final class PlanNotice {
  private PlanNotice() {}

  /** Tells of each distinct plan, and of how it fails its mission if it does. */
  public static void announce(
      Scenario scenario,
      List<PlannedStrategy> strategies,
      Planning planning,
      Consumer<String> notices) {
    Set<PlannerSettings> told = new HashSet<>();
    for (PlannedStrategy strategy : strategies) {
      PlannerSettings settings = strategy.strategy().planner();
      if (told.add(settings)) {
        Map<String, Object> facts =
            PlanFacts.of(scenario, strategy.strategy().execution(), strategy.plan());
        notices.accept(
            strategy.name() + ": " + of(strategy.plan(), facts, strategy.planningSeconds()));
        planning.shortcomings(settings).forEach(shortcoming -> notices.accept("  " + shortcoming));
      }
    }
  }

  /** For a plan that no strategy has been chosen for. */
  public static String of(Scenario scenario, Plan plan, double seconds) {
    return of(plan, PlanFacts.of(scenario, Execution.WAITS, plan), seconds);
  }

  private static String of(Plan plan, Map<String, Object> known, double seconds) {
    StringJoiner facts = new StringJoiner(", ");
    facts.add("prefix " + plan.prefix()).add("period " + plan.period());
    known.forEach(
        (name, value) -> {
          if (!PlanCosts.FACTS.contains(name)
              && !name.equals(Plan.LOWER_BOUND)
              && !name.equals(Waits.INHERITED)) {
            facts.add(
                name
                    + " "
                    + (value instanceof Double real && Double.isFinite(real)
                        ? Numbers.rounded(real, 3)
                        : value));
          }
        });
    return "Planned in " + Numbers.fixed(seconds, 1) + " s: " + facts + ". " + costs(plan);
  }

  /** "Sum of costs 14,512 (at most 13% above the least possible), makespan 87." */
  public static String costs(Plan checked) {
    Plan plan = PlanCosts.addTo(checked);
    String bounded = PlanCosts.bounded(plan.facts());
    String cost = time(plan, bounded) + quality(plan, plan.numericFact(bounded).getAsDouble());
    return switch (bounded) {
      case Plan.SUM_OF_COSTS ->
          "Sum of costs " + cost + ", makespan " + time(plan, Plan.MAKESPAN) + ".";
      case Plan.LOOP_TIME -> "The longest round takes " + cost + ".";
      default -> "Lap time " + cost + ".";
    };
  }

  private static String quality(Plan plan, double cost) {
    double bound = plan.numericFact(Plan.LOWER_BOUND).orElse(0);
    if (bound <= 0) {
      return "";
    }
    // Rounded up, so that "at most" is true; but not for the last digits of a sum.
    long percent = (long) Math.ceil(100 * (cost / bound - 1) - 1e-7);
    return percent <= 0
        ? " (the least possible)"
        : " (at most " + Numbers.grouped(percent) + "% above the least possible)";
  }

  private static String time(Plan plan, String fact) {
    double time = plan.numericFact(fact).orElseThrow();
    return time < 1000 ? Numbers.rounded(time, 3) : Numbers.grouped(Math.round(time));
  }
}
