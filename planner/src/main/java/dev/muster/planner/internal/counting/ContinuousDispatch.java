package dev.muster.planner.internal.counting;

import dev.muster.plan.Plan;
import dev.muster.planner.internal.cltl.LassoSearch;
import dev.muster.planner.internal.continuous.ContinuousPlanning;
import dev.muster.planner.internal.continuous.GraphPlanner;
import dev.muster.planner.internal.counting.aggregate.RestingPlaces;
import dev.muster.planner.internal.counting.encoding.IndividualEncoding;
import dev.muster.planner.internal.counting.quick.RegionPlanner;
import dev.muster.planner.internal.counting.routing.Tidier;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Hands a problem in continuous worlds over, and lends it the methods for graphs. */
final class ContinuousDispatch {
  /** So that one hard lattice leaves time for the next. */
  private static final double SHARE_OF_ONE_LATTICE = 0.6;

  private ContinuousDispatch() {}

  static PlanOutcome plan(PlanningProblem problem, Planner onGraphs) {
    PlannerSettings settings = problem.settings();
    OptionalInt horizon =
        settings.find(CountingPlanner.HORIZON).map(OptionalInt::of).orElse(OptionalInt.empty());
    ContinuousPlanning planning =
        new ContinuousPlanning(problem, settings.get(CountingPlanner.TAU), horizon);
    return Method.of(settings) == Method.AUTO
        ? planning.plan(
            List.of(ContinuousDispatch::planBriefly, inFull(onGraphs)),
            List.of(ContinuousDispatch::park))
        : planning.plan(List.of(), List.of());
  }

  /** Spends a bounded effort, since a lattice that is too coarse can take long to refute. */
  private static Optional<Plan> planBriefly(
      Scenario scenario, int tau, OptionalInt horizon, Deadline deadline) {
    Fleet fleet = new Fleet(scenario, tau);
    return new RegionPlanner(fleet, deadline)
        .plan(outline -> search(outline, Horizons.toTry(outline, Optional.empty()), deadline))
        .map(paths -> Tidier.shorten(fleet, paths, deadline))
        .filter(paths -> paths.lasso().length() <= horizon.orElse(Integer.MAX_VALUE))
        .or(() -> search(fleet, horizons(fleet, horizon), deadline))
        .map(paths -> paths.toPlan(fleet));
  }

  private static Optional<Plan> park(
      Scenario scenario, int tau, OptionalInt horizon, Deadline deadline) {
    Fleet fleet = new Fleet(scenario, tau);
    Optional<Integer> longest = horizon.stream().boxed().findFirst();
    return RestingPlaces.mayPark(fleet, deadline)
        ? new Parking(fleet, longest, deadline)
            .ofPaths()
            .map(paths -> Shortening.ofPaths(fleet, paths, longest, deadline).toPlan(fleet))
        : Optional.empty();
  }

  private static List<Integer> horizons(Fleet fleet, OptionalInt given) {
    int longest =
        Math.min(given.orElse(Integer.MAX_VALUE), Horizons.longest(fleet, Horizons.MODEST_MODEL));
    return LassoSearch.growing(given.isPresent() ? longest : fleet.crossing(), longest);
  }

  private static Optional<TeamPaths> search(
      Fleet fleet, List<Integer> horizons, Deadline deadline) {
    PlanningProblem problem =
        problem(fleet.scenario(), fleet.tau(), OptionalInt.empty(), deadline.secondsLeft());
    return new LassoSearch<>(
            problem, new IndividualEncoding(fleet), Solver.automatic(deadline), fleet.tau())
        .tryBriefly(horizons)
        .map(paths -> Tidier.shorten(fleet, paths, deadline));
  }

  private static GraphPlanner inFull(Planner planner) {
    return (scenario, tau, horizon, deadline) -> {
      double seconds = deadline.secondsLeft() * SHARE_OF_ONE_LATTICE;
      return planner.plan(problem(scenario, tau, horizon, seconds))
              instanceof PlanOutcome.Found found
          ? Optional.of(found.plan())
          : Optional.empty();
    };
  }

  private static PlanningProblem problem(
      Scenario scenario, int tau, OptionalInt horizon, double seconds) {
    PlannerSettings settings =
        new PlannerSettings(scenario.planner().name())
            .with(CountingPlanner.TAU, tau)
            .with(Planner.TIME_LIMIT, seconds);
    if (horizon.isPresent()) {
      settings = settings.with(CountingPlanner.HORIZON, horizon.getAsInt());
    }
    return new PlanningProblem(scenario, settings, notice -> {});
  }
}
