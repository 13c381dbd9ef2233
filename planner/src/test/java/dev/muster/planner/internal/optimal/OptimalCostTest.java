package dev.muster.planner.internal.optimal;

import static dev.muster.planner.internal.optimal.Plannings.fact;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomPatrols;
import dev.muster.unstable.logic.Lasso;
import dev.muster.verify.unstable.zones.TaskLetters;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OptimalCostTest {
  private static final int CASES = Integer.getInteger("cases", 120);
  private static final int LONGEST_LASSO = 5;

  @Test
  void theCostIsThatOfThePlanAndNoLassoDoesBetter() {
    Random random = new Random(6);
    int matched = 0;
    int impossible = 0;
    for (int round = 0; round < CASES; round++) {
      Scenario scenario = new OptimalRunPlanner().complete(RandomPatrols.next(random, 2));
      Formula task = scenario.planner().get(OptimalRunPlanner.OPTIMIZE);
      Optional<BruteForce.Best> best = new BruteForce(scenario, task).best(LONGEST_LASSO);
      PlanOutcome outcome = new Plannings().outcome(scenario);
      if (outcome instanceof PlanOutcome.Found found) {
        Plan plan = Plannings.checked(scenario, found.plan());
        double cost = fact(plan, "cost");
        assertThat(largestGap(scenario, plan, task)).as("case %d", round).isEqualTo(cost);
        best.ifPresent(known -> assertThat(cost).isLessThanOrEqualTo(known.cost()));
        if (best.isPresent() && best.get().cost() == cost) {
          assertThat(fact(plan, "cycleTime"))
              .as("case %d", round)
              .isLessThanOrEqualTo(best.get().cycleTime());
          matched++;
        }
      } else {
        assertThat(outcome).isInstanceOf(PlanOutcome.Impossible.class);
        assertThat(best).as("case %d", round).isEmpty();
        impossible++;
      }
    }
    assertThat(matched).isGreaterThan(CASES / 5);
    assertThat(impossible).isGreaterThan(CASES / 10);
  }

  @Test
  void teamStatesCountsNamedRobotsWhateverTheSymmetry() {
    Random random = new Random(7);
    int symmetric = 0;
    for (int round = 0; round < CASES / 2; round++) {
      Scenario scenario = RandomPatrols.next(random, 3).toBuilder().mission(List.of()).build();
      Scenario quick =
          scenario.toBuilder()
              .planner(scenario.planner().with(OptimalRunPlanner.MAX_ZONES, 0))
              .build();
      if (new Plannings().outcome(quick) instanceof PlanOutcome.Found found) {
        Plan plan = Plannings.checked(scenario, found.plan());
        assertThat(fact(plan, "teamStates"))
            .isEqualTo(new BruteForce(scenario, Constant.TRUE).teamStates());
        symmetric += plan.facts().containsKey("statesUpToSymmetry") ? 1 : 0;
      }
    }
    assertThat(symmetric).isGreaterThan(CASES / 20);
  }

  private static double largestGap(Scenario scenario, Plan plan, Formula task) {
    TaskLetters letters = new TaskLetters(scenario, plan, task);
    Lasso lasso = new Lasso(plan.prefix(), plan.routes().get(0).steps().size());
    double largest = 0;
    double since = 0;
    for (long counter = plan.prefix(); counter <= 3L * lasso.length(); counter++) {
      int step = lasso.positionOf(counter);
      largest = Math.max(largest, since);
      since =
          (letters.holds(robot -> step, robot -> true) ? 0 : since)
              + plan.stepAt(0, step).duration();
    }
    return largest;
  }
}
