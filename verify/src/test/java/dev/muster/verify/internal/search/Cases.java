package dev.muster.verify.internal.search;

import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomFormulas;
import dev.muster.testkit.RandomTeams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random tiny plans, and formulas that hold when they run in lockstep. */
final class Cases {
  private Cases() {}

  static Scenario scenario(Random random, Observation observation) {
    return RandomTeams.scenario(2 + random.nextInt(2), 4).toBuilder()
        .observation(observation)
        .build();
  }

  static Plan plan(Scenario scenario, Random random) {
    return RandomTeams.plan(scenario, random.nextInt(4), 1 + random.nextInt(4), random);
  }

  /** Half of them start with G, and so are about the whole run. */
  static Formula trueInLockstep(Scenario scenario, Plan plan, Random random) {
    RandomFormulas formulas = RandomTeams.formulas(scenario, random);
    formulas = random.nextBoolean() ? formulas.withoutNext() : formulas;
    formulas = random.nextBoolean() ? formulas.withoutTemporalInner() : formulas;
    Formula formula = formulas.outer(1 + random.nextInt(3));
    formula = random.nextBoolean() ? Operator.ALWAYS.of(formula) : formula;
    boolean fails =
        new BruteForce(scenario, plan)
            .canBreak(formula, counters -> BruteForce.spread(counters) == 0, false);
    return fails ? Operator.NOT.of(formula) : formula;
  }

  /**
   * A plan on many vertices with a step halfway along each move, so that lockstep may not collide.
   */
  static Plan planWithEdgeSteps(Scenario scenario, Random random) {
    Plan plan = RandomTeams.plan(scenario, random.nextInt(3), 1 + random.nextInt(3), random);
    List<Route> routes = new ArrayList<>();
    for (Route route : plan.routes()) {
      List<Step> steps = new ArrayList<>();
      for (int step = 0; step < route.steps().size(); step++) {
        String from = route.steps().get(step).position().toString();
        String to = plan.stepAt(routes.size(), step + 1).position().toString();
        steps.add(Step.at(from, 0.5));
        steps.add(from.equals(to) ? Step.at(from, 0.5) : Step.between(from, to, 0.5, 0.5));
      }
      routes.add(new Route(route.robot(), steps));
    }
    return new Plan(2 * plan.prefix(), 2 * plan.period(), routes, Map.of());
  }
}
