package dev.muster.planner.internal.counting;

import dev.muster.planner.internal.continuous.ContinuousPlanning;
import dev.muster.planner.internal.continuous.GraphPlanner;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.PlannerSettings;
import java.util.Optional;
import java.util.OptionalInt;

/** Hands a problem in continuous worlds over, and lends it this planner for its lattices. */
final class ContinuousDispatch {
  private ContinuousDispatch() {}

  static PlanOutcome plan(PlanningProblem problem, Planner onGraphs) {
    PlannerSettings settings = problem.settings();
    OptionalInt horizon =
        settings.find(CountingPlanner.HORIZON).map(OptionalInt::of).orElse(OptionalInt.empty());
    ContinuousPlanning planning =
        new ContinuousPlanning(problem, settings.get(CountingPlanner.TAU), horizon);
    return Method.of(settings) == Method.AUTO
        ? planning.plan(lent(onGraphs))
        : planning.planExactly();
  }

  private static GraphPlanner lent(Planner planner) {
    return (scenario, tau, horizon, seconds) -> {
      PlannerSettings settings =
          new PlannerSettings(planner.name())
              .with(CountingPlanner.TAU, tau)
              .with(Planner.TIME_LIMIT, seconds);
      if (horizon.isPresent()) {
        settings = settings.with(CountingPlanner.HORIZON, horizon.getAsInt());
      }
      PlanOutcome outcome = planner.plan(new PlanningProblem(scenario, settings, notice -> {}));
      return outcome instanceof PlanOutcome.Found found
          ? Optional.of(found.plan())
          : Optional.empty();
    };
  }
}
