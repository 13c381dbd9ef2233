package dev.muster.planner.internal.optimal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planners;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.MissionCheck;
import dev.muster.unstable.check.WorldCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Plans as Muster would, keeping the notices. */
final class Plannings {
  private static final OptimalRunPlanner PLANNER = new OptimalRunPlanner();

  final List<String> notices = new ArrayList<>();

  static Scenario parse(String yaml) {
    return Scenarios.parse(yaml, Planners.installed().with(PLANNER));
  }

  PlanOutcome outcome(Scenario scenario) {
    PLANNER.validate(scenario, scenario.planner());
    return PLANNER.plan(new PlanningProblem(scenario, scenario.planner(), notices::add));
  }

  /** The plan, which must pass the independent checks. */
  Plan plan(Scenario scenario) {
    PlanOutcome outcome = outcome(scenario);
    assertThat(outcome).isInstanceOf(PlanOutcome.Found.class);
    return checked(scenario, ((PlanOutcome.Found) outcome).plan());
  }

  static Plan checked(Scenario scenario, Plan plan) {
    assertThat(MissionCheck.failures(scenario, WorldCheck.check(scenario, plan))).isEmpty();
    return plan;
  }

  static double fact(Plan plan, String name) {
    return plan.numericFact(name).orElseThrow();
  }

  static List<Integer> stepsWithWaits(Plan plan, int robot) {
    List<Step> steps = plan.routes().get(robot).steps();
    return IntStream.range(0, steps.size())
        .filter(k -> !steps.get(k).waits().isEmpty())
        .boxed()
        .toList();
  }
}
