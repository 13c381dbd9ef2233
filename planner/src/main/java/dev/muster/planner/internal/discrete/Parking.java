package dev.muster.planner.internal.discrete;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.cltl.ParkingSearch;
import dev.muster.planner.internal.discrete.aggregate.AggregateEncoding;
import dev.muster.planner.internal.discrete.encoding.IndividualEncoding;
import dev.muster.planner.internal.discrete.quick.RegionPlanner;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import java.util.List;
import java.util.Optional;

/** The methods on graphs, held to plans that end with every robot standing still. */
record Parking(GraphProblem problem, ParkingSearch search) {
  Parking(GraphProblem problem) {
    this(problem, new ParkingSearch(problem.solver()));
  }

  /** By regions where the team's model is large, and else, or failing that, robot by robot. */
  Optional<TeamPaths> ofPaths() {
    return problem.regionsPay() ? byRegions().or(this::individually) : individually();
  }

  Optional<TeamPaths> byRegions() {
    try {
      return new RegionPlanner(problem.team(), problem.deadline())
          .plan(coarse -> new Parking(problem.outline(coarse)).individually(), true)
          .map(problem::tidy)
          .filter(problem::fits);
    } catch (LimitException timeOrSize) {
      return Optional.empty();
    }
  }

  Optional<TeamPaths> ofFlows() {
    AggregateEncoding flows = new AggregateEncoding(problem.team(), true);
    return search
        .find(flows, problem.horizons(Long.MAX_VALUE), flows.costOfAStep())
        .map(paths -> flows.tidy(paths, problem.solver()));
  }

  private Optional<TeamPaths> individually() {
    GraphTeam team = problem.team();
    long sizeOfAStep = team.positionCount() + (long) team.size() * team.size();
    List<Integer> horizons = problem.horizons(GraphProblem.MODEST_MODEL);
    return search.find(new IndividualEncoding(team), horizons, sizeOfAStep).map(problem::tidy);
  }
}
