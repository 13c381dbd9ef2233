package dev.muster.planner.internal.counting;

import dev.muster.error.LimitException;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.LassoSearch;
import dev.muster.planner.internal.counting.aggregate.AggregateEncoding;
import dev.muster.planner.internal.counting.aggregate.RestingPlaces;
import dev.muster.planner.internal.counting.encoding.GridEncoding;
import dev.muster.planner.internal.counting.encoding.IndividualEncoding;
import dev.muster.planner.internal.counting.quick.RegionPlanner;
import dev.muster.planner.internal.counting.quick.SquadPlanner;
import dev.muster.planner.internal.counting.routing.Tidier;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.unstable.system.Memo;
import dev.muster.unstable.text.Words;
import java.util.List;
import java.util.Optional;

/** One call of the planner on graphs: runs the methods in turn, and tidies what they find. */
final class GraphPlanning {
  /** The first divides well; the second follows small minimums more closely. */
  private static final List<Integer> SQUADS_FOR_A_CLASS = List.of(12, 30);

  private final PlanningProblem problem;
  private final Deadline deadline;
  private final Fleet fleet;
  private final Optional<Integer> horizon;
  private final Solver solver;
  private final Memo<Boolean> mayPark;

  GraphPlanning(PlanningProblem problem) {
    this.problem = problem;
    this.deadline = problem.deadline();
    this.fleet = new Fleet(problem.scenario(), problem.settings().get(CountingPlanner.TAU));
    this.horizon = problem.settings().find(CountingPlanner.HORIZON);
    this.solver = Solver.of(problem);
    this.mayPark = new Memo<>(() -> RestingPlaces.mayPark(fleet, deadline));
  }

  PlanOutcome run() {
    Method asked = Method.of(problem.settings());
    List<Method> methods =
        asked == Method.AUTO ? MethodChoice.automatic(fleet, horizon) : List.of(asked);
    Method first = methods.get(0);
    Method last = methods.get(methods.size() - 1);
    Optional<TeamPaths> quick = first.isQuick() ? tryQuickly(first) : Optional.empty();
    Optional<TeamPaths> fitting = quick.filter(this::fitsHorizon);
    // An outline that parks is shorter, and may work out where the first one did not.
    if (fitting.isEmpty() && first == Method.REGIONS && mayPark.get()) {
      fitting = new Parking(fleet, horizon, deadline).byRegions();
    }
    if (fitting.isPresent()) {
      TeamPaths paths = improve(fitting.get(), false, last == Method.AGGREGATE);
      search(
              last == Method.AGGREGATE
                  ? new AggregateEncoding(fleet)
                  : new IndividualEncoding(fleet))
          .export(paths.lasso());
      return new PlanOutcome.Found(finish(first, paths));
    }
    PlanOutcome outcome =
        last.isQuick()
            ? new PlanOutcome.LimitReached(
                "The %s method found no plan%s, but it is incomplete and there may be one. Leave planner.encoding out to go on with a complete search."
                    .formatted(
                        Words.keyword(last),
                        horizon.map(steps -> " within horizon " + steps).orElse("")))
            : decide(last);
    if (quick.isPresent() && !(outcome instanceof PlanOutcome.Found)) {
      problem.notice(
          "There is a plan of %s steps. Raise planner.horizon or leave it out to use that."
              .formatted(quick.get().lasso().length()));
    }
    return outcome;
  }

  private PlanOutcome decide(Method method) {
    if (method == Method.AGGREGATE) {
      AggregateEncoding flows = new AggregateEncoding(fleet);
      return search(flows)
          .decide(
              Horizons.forFlows(fleet, horizon),
              paths ->
                  finish(
                      method, improve(flows.tidy(paths, Solver.automatic(deadline)), true, true)));
    }
    return search(method == Method.GRID ? new GridEncoding(fleet) : new IndividualEncoding(fleet))
        .decide(
            Horizons.toDecide(fleet, horizon),
            paths -> finish(method, improve(Tidier.shorten(fleet, paths, deadline), false, false)));
  }

  /** Parks the team if the mission allows, and shortens the plan. */
  private TeamPaths improve(TeamPaths paths, boolean areFlows, boolean parksByFlows) {
    Optional<TeamPaths> parked = Optional.empty();
    if (!paths.isParked() && mayPark.get()) {
      Parking parking = new Parking(fleet, horizon, deadline);
      parked = parksByFlows ? parking.ofFlows() : parking.ofPaths();
      if (parked.isEmpty()) {
        parking.explain(problem::notice);
      }
    }
    TeamPaths shortest =
        (parked.isPresent() ? parksByFlows : areFlows)
            ? Shortening.ofFlows(fleet, parked.orElse(paths), horizon, deadline)
            : Shortening.ofPaths(fleet, parked.orElse(paths), horizon, deadline);
    if (deadline.hasPassed()) {
      problem.notice(
          "The time limit ran out while the plan was being shortened. Raise planner.timeLimit for a plan that may be shorter, and is the same on every machine.");
    }
    return shortest;
  }

  private LassoSearch<TeamPaths> search(Encoding<TeamPaths> encoding) {
    return new LassoSearch<>(problem, encoding, solver, fleet.tau());
  }

  private Optional<TeamPaths> tryQuickly(Method method) {
    try {
      return method == Method.REGIONS ? byRegions(fleet) : bySquads();
    } catch (LimitException limit) {
      // A size limit is only this method's way to find nothing.
      deadline.check();
      return Optional.empty();
    }
  }

  private Optional<TeamPaths> byRegions(Fleet team) {
    return new RegionPlanner(team, deadline)
        .plan(outline -> briefly(outline, Optional.empty()))
        .map(paths -> Tidier.shorten(team, paths, deadline));
  }

  private Optional<TeamPaths> bySquads() {
    for (int squads : SQUADS_FOR_A_CLASS) {
      SquadPlanner planner = new SquadPlanner(fleet, squads, deadline);
      Optional<TeamPaths> found =
          forLeaders(planner.leaders()).flatMap(paths -> lead(planner, paths));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The leaders' plan is improved, since the whole team's is too large for that. */
  private Optional<TeamPaths> lead(SquadPlanner planner, TeamPaths first) {
    Fleet leaders = planner.leaders();
    Optional<TeamPaths> plain = planner.lead(first);
    TeamPaths parked =
        first.isParked() || !mayPark.get()
            ? first
            : new Parking(leaders, horizon, deadline).ofPaths().orElse(first);
    try {
      return planner
          .lead(Shortening.ofPaths(leaders, parked, horizon, deadline))
          .filter(this::fitsHorizon)
          .or(() -> planner.lead(parked).filter(this::fitsHorizon))
          .or(() -> plain);
    } catch (LimitException outOfTime) {
      return plain;
    }
  }

  private Optional<TeamPaths> forLeaders(Fleet leaders) {
    return byRegions(leaders).filter(this::fitsHorizon).or(() -> briefly(leaders, horizon));
  }

  /** A bounded search on one of the smaller problems that the quick methods pose. */
  private Optional<TeamPaths> briefly(Fleet team, Optional<Integer> longest) {
    return new LassoSearch<>(
            problem, new IndividualEncoding(team), Solver.automatic(deadline), team.tau())
        .tryBriefly(Horizons.toTry(team, longest))
        .map(paths -> Tidier.shorten(team, paths, deadline));
  }

  private boolean fitsHorizon(TeamPaths paths) {
    return paths.lasso().length() <= horizon.orElse(Integer.MAX_VALUE);
  }

  private Plan finish(Method method, TeamPaths paths) {
    return horizon
        .map(paths::unrolledTo)
        .orElse(paths)
        .toPlan(fleet)
        .withFact("encoding", Words.keyword(method));
  }
}
