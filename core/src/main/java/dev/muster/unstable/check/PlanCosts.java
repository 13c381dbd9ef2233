package dev.muster.unstable.check;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a plan costs if every step takes its duration and no robot waits. */
public final class PlanCosts {
  /**
   * The facts that this class owns. What a planner or a file says under these names is replaced.
   */
  public static final List<String> FACTS =
      List.of(Plan.MAKESPAN, Plan.SUM_OF_COSTS, Plan.LAP_TIME, Plan.LOOP_TIME);

  /** Sums of durations are cut to these digits, so that 0.1 + 0.2 is written as 0.3. */
  private static final MathContext DIGITS = new MathContext(12);

  private PlanCosts() {}

  /** A checked plan with its costs as facts, and without a lower bound that they disprove. */
  public static Plan addTo(Plan plan) {
    Map<String, Object> facts = new LinkedHashMap<>(plan.facts());
    facts.keySet().removeAll(FACTS);
    Object bound = facts.remove(Plan.LOWER_BOUND);
    costs(plan).forEach((name, time) -> facts.put(name, rounded(time)));
    if (bound instanceof Number least
        && least.doubleValue() >= 0
        && facts.get(bounded(facts)) instanceof Number cost
        && GraphMoves.lasts(cost.doubleValue(), least.doubleValue())) {
      facts.put(Plan.LOWER_BOUND, bound);
    }
    return new Plan(plan.prefix(), plan.period(), plan.routes(), facts);
  }

  /** The name of the cost that a lower bound among these facts is a bound on. */
  public static String bounded(Map<String, Object> facts) {
    if (facts.containsKey(Plan.SUM_OF_COSTS)) {
      return Plan.SUM_OF_COSTS;
    }
    return facts.containsKey(Plan.LOOP_TIME) ? Plan.LOOP_TIME : Plan.LAP_TIME;
  }

  private static Map<String, Double> costs(Plan plan) {
    double makespan = 0;
    double sumOfCosts = 0;
    double lapTime = 0;
    double loopTime = 0;
    boolean loopsSpanLaps = false;
    for (Route route : plan.routes()) {
      List<Step> steps = route.steps();
      double loop = time(steps.subList(plan.prefix(), steps.size()));
      int laps = (steps.size() - plan.prefix()) / plan.period();
      int arrival = lastArrival(steps);
      lapTime = Math.max(lapTime, loop / laps);
      if (arrival > plan.prefix()) {
        loopTime = Math.max(loopTime, loop);
        loopsSpanLaps |= laps > 1;
      } else {
        double cost = time(steps.subList(0, arrival));
        makespan = Math.max(makespan, cost);
        sumOfCosts += cost;
      }
    }
    Map<String, Double> costs = new LinkedHashMap<>();
    if (loopTime == 0) {
      costs.put(Plan.MAKESPAN, makespan);
      costs.put(Plan.SUM_OF_COSTS, sumOfCosts);
    } else {
      costs.put(Plan.LAP_TIME, lapTime);
    }
    if (loopsSpanLaps) {
      costs.put(Plan.LOOP_TIME, loopTime);
    }
    return costs;
  }

  /** The first step from which all are at one position. */
  private static int lastArrival(List<Step> steps) {
    int step = steps.size() - 1;
    while (step > 0 && steps.get(step - 1).position().equals(steps.get(step).position())) {
      step--;
    }
    return step;
  }

  private static double time(List<Step> steps) {
    return steps.stream().mapToDouble(Step::duration).sum();
  }

  private static double rounded(double time) {
    return BigDecimal.valueOf(time).round(DIGITS).doubleValue();
  }
}
