package dev.muster.planner.internal.counting;

import dev.muster.error.LimitException;
import dev.muster.internal.text.Words;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.cltl.Encoding;
import dev.muster.planner.internal.cltl.LassoSearch;
import dev.muster.planner.internal.counting.aggregate.AggregateEncoding;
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

  GraphPlanning(PlanningProblem problem) {
    this.problem = problem;
    this.deadline = problem.deadline();
    this.fleet = new Fleet(problem.scenario(), problem.settings().get(CountingPlanner.TAU));
    this.horizon = problem.settings().find(CountingPlanner.HORIZON);
    this.solver = Solver.of(problem);
  }

  PlanOutcome run() {
    Method asked = Method.of(problem.settings());
    List<Method> methods =
        asked == Method.AUTO ? MethodChoice.automatic(fleet, horizon) : List.of(asked);
    for (Method method : methods) {
      if (!method.isQuick()) {
        return decide(method);
      }
      Optional<TeamPaths> found = tryQuickly(method).filter(paths -> fitsHorizon(method, paths));
      if (found.isPresent()) {
        Method complete = methods.get(methods.size() - 1);
        search(
                complete == Method.AGGREGATE
                    ? new AggregateEncoding(fleet)
                    : new IndividualEncoding(fleet))
            .export(found.get().lasso());
        return new PlanOutcome.Found(finish(method, found.get()));
      }
    }
    return new PlanOutcome.LimitReached(
        "The "
            + Words.keyword(asked)
            + " method found no plan, but it is incomplete and there may be one. Leave planner.encoding out to go on with a complete search.");
  }

  private PlanOutcome decide(Method method) {
    if (method == Method.AGGREGATE) {
      AggregateEncoding flows = new AggregateEncoding(fleet);
      // Short horizons are so much cheaper for flows that they are tried even when one is given.
      return search(flows)
          .decide(
              growing(fleet, horizon),
              paths -> finish(method, flows.tidy(paths, Solver.automatic(deadline))));
    }
    boolean direct = horizon.isPresent() && !MethodChoice.isLarge(fleet, horizon);
    return search(method == Method.GRID ? new GridEncoding(fleet) : new IndividualEncoding(fleet))
        .decide(
            direct ? List.of(horizon.get()) : growing(fleet, horizon),
            paths ->
                finish(
                    method,
                    horizon.isPresent()
                        ? Tidier.tidy(fleet, paths, deadline)
                        : Tidier.shorten(fleet, paths, deadline)));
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
      Optional<TeamPaths> found = new SquadPlanner(fleet, squads, deadline).plan(this::forLeaders);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<TeamPaths> forLeaders(Fleet leaders) {
    Optional<TeamPaths> found =
        MethodChoice.isLarge(leaders, horizon) ? byRegions(leaders) : Optional.empty();
    return found
        .filter(paths -> paths.lasso().length() <= horizon.orElse(Integer.MAX_VALUE))
        .or(() -> briefly(leaders, horizon));
  }

  /** A bounded search on one of the smaller problems that the quick methods pose. */
  private Optional<TeamPaths> briefly(Fleet team, Optional<Integer> longest) {
    return new LassoSearch<>(
            problem, new IndividualEncoding(team), Solver.automatic(deadline), team.tau())
        .tryBriefly(growing(team, longest))
        .map(paths -> Tidier.shorten(team, paths, deadline));
  }

  private static List<Integer> growing(Fleet team, Optional<Integer> longest) {
    return LassoSearch.growing(0, longest.orElseGet(() -> Horizons.longest(team)));
  }

  private boolean fitsHorizon(Method method, TeamPaths paths) {
    int length = paths.lasso().length();
    if (length <= horizon.orElse(length)) {
      return true;
    }
    problem.notice(
        "The %s method found a plan of %d steps, which is beyond planner.horizon. Raise the horizon or leave it out to use that plan."
            .formatted(Words.keyword(method), length));
    return false;
  }

  private Plan finish(Method method, TeamPaths paths) {
    return horizon
        .map(paths::unrolledTo)
        .orElse(paths)
        .toPlan(fleet)
        .withFact("encoding", Words.keyword(method));
  }
}
