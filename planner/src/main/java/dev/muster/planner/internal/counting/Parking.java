package dev.muster.planner.internal.counting;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.cltl.ParkingSearch;
import dev.muster.planner.internal.counting.aggregate.AggregateEncoding;
import dev.muster.planner.internal.counting.encoding.IndividualEncoding;
import dev.muster.planner.internal.counting.quick.RegionPlanner;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.TeamPaths;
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
      return new RegionPlanner(problem.fleet(), problem.deadline())
          .plan(coarse -> new Parking(problem.outline(coarse)).individually(), true)
          .map(problem::tidy)
          .filter(problem::fits);
    } catch (LimitException timeOrSize) {
      return Optional.empty();
    }
  }

  Optional<TeamPaths> ofFlows() {
    AggregateEncoding flows = new AggregateEncoding(problem.fleet(), true);
    return search
        .find(flows, problem.horizons(Long.MAX_VALUE), flows.costOfAStep())
        .map(paths -> flows.tidy(paths, problem.solver()));
  }

  private Optional<TeamPaths> individually() {
    Fleet fleet = problem.fleet();
    long sizeOfAStep = fleet.positionCount() + (long) fleet.size() * fleet.size();
    List<Integer> horizons = problem.horizons(GraphProblem.MODEST_MODEL);
    return search.find(new IndividualEncoding(fleet), horizons, sizeOfAStep).map(problem::tidy);
  }
}
