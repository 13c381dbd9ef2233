package dev.muster.planner.internal.counting;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.cltl.Effort;
import dev.muster.planner.internal.counting.aggregate.AggregateEncoding;
import dev.muster.planner.internal.counting.encoding.Corridor;
import dev.muster.planner.internal.counting.encoding.IndividualEncoding;
import dev.muster.planner.internal.counting.routing.Tidier;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.Deadline;
import dev.muster.unstable.logic.Lasso;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Shortens a plan's lap and then its prefix, by large neighbourhood search. It asks the solver for
 * a shorter lasso in a {@link Corridor} around the best plan so far, and halves the cut when that
 * fails. When no cut is left it widens the corridor, in the end to the whole world.
 */
final class Shortening {
  private static final long WORK_FOR_LAP = 22_000_000;
  private static final long WORK_FOR_PARKING_EARLY = 45_000_000;

  /** The prefix of a plan that goes on for ever matters less than its lap. */
  private static final long WORK_FOR_PREFIX_OF_LAPS = 2_000_000;

  private static final long CONFLICTS = 700;
  private static final long NODES = 100;

  /** The share of the lap that is asked for at one go, where the whole world can be searched. */
  private static final double BOLD_SHARE = 0.8;

  private static final int STEPS_FOR_A_CUT_STEP = 8;

  /** The work for a position outside the corridor, which is looked at but gets no variable. */
  private static final long PRICE_OF_A_CLOSED_POSITION = 4;

  /** Looks for paths on a lasso, with a bounded effort. */
  private interface Neighbourhood {
    Optional<TeamPaths> search(Lasso lasso);
  }

  private final Fleet fleet;
  private final int horizon;
  private final Deadline deadline;
  private Effort effort;
  private TeamPaths best;

  private Shortening(Fleet fleet, TeamPaths paths, Optional<Integer> horizon, Deadline deadline) {
    this.fleet = fleet;
    this.best = paths;
    this.horizon = horizon.orElse(Integer.MAX_VALUE);
    this.deadline = deadline;
    this.effort =
        new Effort(
            Solver.automatic(deadline),
            paths.lasso().cycleLength() > 1 ? WORK_FOR_LAP : WORK_FOR_PARKING_EARLY);
  }

  /** Paths that are no worse, and fit the horizon if these do. Each must have one period. */
  static TeamPaths ofPaths(
      Fleet fleet, TeamPaths paths, Optional<Integer> horizon, Deadline deadline) {
    Shortening search = new Shortening(fleet, paths, horizon, deadline);
    return search.run(List.of(search.near(1), search.near(2)), search::anywhere);
  }

  /** The same for paths from the aggregate encoding. */
  static TeamPaths ofFlows(
      Fleet fleet, TeamPaths paths, Optional<Integer> horizon, Deadline deadline) {
    Shortening search = new Shortening(fleet, paths, horizon, deadline);
    AggregateEncoding flows = new AggregateEncoding(fleet, paths.isParked());
    TeamPaths shortest =
        search.run(
            List.of(),
            lasso ->
                search.effort.attempt(flows, lasso, flows.costOfAStep() * lasso.length(), NODES));
    return shortest.lasso().equals(paths.lasso())
        ? paths
        : flows.tidy(shortest, Solver.automatic(deadline));
  }

  private TeamPaths run(List<Neighbourhood> corridors, Neighbourhood world) {
    try {
      if (best.lasso().cycleLength() > 1) {
        shortenLap(corridors, world);
        effort = new Effort(Solver.automatic(deadline), WORK_FOR_PREFIX_OF_LAPS);
      }
      corridors.forEach(this::shortenPrefix);
      shortenPrefix(world);
      return best;
    } catch (LimitException timeOrSize) {
      return best;
    }
  }

  private void shortenLap(List<Neighbourhood> corridors, Neighbourhood world) {
    corridors.stream().limit(1).forEach(narrowest -> cutLap(0, narrowest));
    // A much shorter lap calls for another division of labour, which no corridor holds, and for
    // time to get into position.
    int prefix = fleet.crossing() * 3 / 4;
    Optional<TeamPaths> bold =
        withLap((int) (BOLD_SHARE * best.lasso().cycleLength()), prefix, world);
    best = bold.orElse(best);
    corridors.stream().skip(bold.isPresent() ? 0 : 1).forEach(corridor -> cutLap(0, corridor));
    cutLap(2 * prefix, world);
    // Where robots cannot stay, a lap may be possible although a longer one is not.
    for (int period = 2;
        period < best.lasso().cycleLength() - 2 && !fleet.allowsStayEverywhere();
        period++) {
      best = withLap(period, 2 * prefix, world).orElse(best);
    }
  }

  private void cutLap(int leastPrefix, Neighbourhood where) {
    cutWhilePossible(
        best.lasso().cycleLength(),
        cut -> withLap(best.lasso().cycleLength() - cut, leastPrefix, where));
  }

  private Optional<TeamPaths> withLap(int period, int leastPrefix, Neighbourhood where) {
    int prefix = Math.min(Math.max(best.lasso().prefix(), leastPrefix), horizon - period);
    return period < 1 ? Optional.empty() : where.search(new Lasso(prefix, prefix + period));
  }

  private void shortenPrefix(Neighbourhood where) {
    cutWhilePossible(
        best.lasso().prefix(),
        cut ->
            cut > best.lasso().prefix()
                ? Optional.empty()
                : where.search(
                    new Lasso(best.lasso().prefix() - cut, best.lasso().length() - cut)));
  }

  private void cutWhilePossible(int steps, IntFunction<Optional<TeamPaths>> shorterBy) {
    for (int cut = Math.max(1, steps / STEPS_FOR_A_CUT_STEP); cut > 0; ) {
      Optional<TeamPaths> shorter = shorterBy.apply(cut);
      // Robots that cannot stay may have only laps of an even length.
      if (shorter.isEmpty() && cut == 1 && !fleet.allowsStayEverywhere()) {
        shorter = shorterBy.apply(2);
      }
      best = shorter.orElse(best);
      cut = shorter.isPresent() ? cut : cut / 2;
    }
  }

  private Optional<TeamPaths> anywhere(Lasso lasso) {
    return attempt(new IndividualEncoding(fleet), lasso, sizeOfWorld(lasso));
  }

  private Neighbourhood near(int width) {
    return lasso -> {
      long lookedAt = PRICE_OF_A_CLOSED_POSITION * fleet.positionCount() * lasso.length();
      effort.spend(lookedAt);
      if (!effort.affords(sizeOfCounters(lasso))) {
        return Optional.empty();
      }
      Corridor corridor = new Corridor(fleet, best, lasso, width * (2 + fleet.tau()), width);
      return attempt(
          new IndividualEncoding(fleet, corridor), lasso, corridor.size() + sizeOfCounters(lasso));
    };
  }

  private Optional<TeamPaths> attempt(IndividualEncoding encoding, Lasso lasso, long size) {
    return effort
        .attempt(encoding, lasso, size, CONFLICTS)
        .map(paths -> Tidier.shorten(fleet, paths, deadline));
  }

  private long sizeOfWorld(Lasso lasso) {
    return fleet.positionCount() * lasso.length() + sizeOfCounters(lasso);
  }

  private long sizeOfCounters(Lasso lasso) {
    return (long) fleet.size() * fleet.size() * lasso.length() / 4;
  }
}
