package dev.muster.planner.internal.counting;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.cltl.ParkingSearch;
import dev.muster.planner.internal.counting.aggregate.AggregateEncoding;
import dev.muster.planner.internal.counting.encoding.IndividualEncoding;
import dev.muster.planner.internal.counting.quick.RegionPlanner;
import dev.muster.planner.internal.counting.routing.Tidier;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.Deadline;
import java.util.Optional;
import java.util.function.Consumer;

/** The methods on graphs, held to plans that end with every robot standing still. */
final class Parking {
  private final Fleet fleet;
  private final Optional<Integer> horizon;
  private final Deadline deadline;
  private final ParkingSearch search;

  Parking(Fleet fleet, Optional<Integer> horizon, Deadline deadline) {
    this.fleet = fleet;
    this.horizon = horizon;
    this.deadline = deadline;
    this.search = new ParkingSearch(Solver.automatic(deadline));
  }

  /** By regions where the team's model is large, and else, or failing that, robot by robot. */
  Optional<TeamPaths> ofPaths() {
    Optional<TeamPaths> quick =
        MethodChoice.regionsPay(fleet, horizon) ? byRegions() : Optional.empty();
    return quick.or(this::individually);
  }

  Optional<TeamPaths> byRegions() {
    try {
      return new RegionPlanner(fleet, deadline)
          .park(outline -> new Parking(outline, Optional.empty(), deadline).individually())
          .map(paths -> Tidier.shorten(fleet, paths, deadline))
          .filter(paths -> paths.lasso().length() <= horizon.orElse(Integer.MAX_VALUE));
    } catch (LimitException timeOrSize) {
      return Optional.empty();
    }
  }

  Optional<TeamPaths> ofFlows() {
    AggregateEncoding flows = new AggregateEncoding(fleet, true);
    return search
        .find(flows, Horizons.forFlows(fleet, horizon), flows.costOfAStep())
        .map(paths -> flows.tidy(paths, Solver.automatic(deadline)));
  }

  /** Tells the user what is known after nothing was found. */
  void explain(Consumer<String> notices) {
    search.explain(horizon.isPresent(), notices);
  }

  private Optional<TeamPaths> individually() {
    return search
        .find(
            new IndividualEncoding(fleet),
            Horizons.toPark(fleet, horizon),
            fleet.positionCount() + (long) fleet.size() * fleet.size())
        .map(paths -> Tidier.shorten(fleet, paths, deadline));
  }
}
