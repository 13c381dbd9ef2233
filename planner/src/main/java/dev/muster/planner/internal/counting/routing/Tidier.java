package dev.muster.planner.internal.counting.routing;

import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planning.Deadline;
import dev.muster.unstable.logic.Lasso;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Takes the wandering out of a solver's answer. In turn, each robot keeps only the facts that the
 * mission needs of it, given what the others do, and takes the shortest way that shows those facts
 * and keeps clear of the others. Every change leaves a valid plan, and the effort is bounded by a
 * count of operations.
 */
public final class Tidier {
  private static final int MOST_ROUNDS = 8;
  private static final int MOST_CUTS = 3;

  /** In pairs of a step and a vertex, summed over all routings. */
  private static final long MOST_WORK = 40_000_000;

  private static final double LEAST_GAIN = 1e-9;

  private final Fleet fleet;
  private final Lasso lasso;
  private final MissionCircuit mission;
  private final Traffic traffic;
  private TeamPaths paths;

  private Tidier(Fleet fleet, TeamPaths paths) {
    this.fleet = fleet;
    this.paths = paths;
    this.lasso = paths.lasso();
    this.mission = fleet.mission(Loop.of(lasso));
    this.traffic = new Traffic(fleet, lasso);
    IntStream.range(0, fleet.size()).forEach(robot -> traffic.place(robot, paths.of(robot)));
  }

  /** Paths of the same lasso that meet the mission too, with fewer moves where that is easy. */
  private static TeamPaths tidy(Fleet fleet, TeamPaths paths, Deadline deadline) {
    Tidier tidier = new Tidier(fleet, paths);
    // Choosing the facts looks at every robot, at about the cost of ten vertices each.
    long roundWork =
        (fleet.positionCount() + 10L * fleet.size() * fleet.size()) * paths.lasso().length();
    long rounds = Math.max(1, Math.min(MOST_ROUNDS, MOST_WORK / roundWork));
    boolean improved = true;
    for (int round = 0; round < rounds && improved; round++) {
      improved = false;
      for (int robot = 0; robot < fleet.size() && !deadline.hasPassed(); robot++) {
        improved |= tidier.reroute(robot);
      }
    }
    return tidier.paths;
  }

  /** Tidies, and cuts out the steps at which the whole team waits for nothing. */
  public static TeamPaths shorten(Fleet fleet, TeamPaths paths, Deadline deadline) {
    TeamPaths best = tidy(fleet, withoutIdling(fleet, paths), deadline);
    for (int round = 0; round < MOST_CUTS; round++) {
      TeamPaths shorter = withoutIdling(fleet, best);
      if (shorter.lasso().equals(best.lasso())) {
        break;
      }
      best = tidy(fleet, shorter, deadline);
    }
    return best;
  }

  /** A halt of τ + 1 steps still keeps whatever comes before it apart from whatever follows. */
  private static TeamPaths withoutIdling(Fleet fleet, TeamPaths paths) {
    TeamPaths shorter = paths.withHaltsOf(fleet.tau() + 1);
    return shorter.support(fleet).isPresent() ? shorter : paths;
  }

  private boolean reroute(int robot) {
    int[] old = paths.of(robot);
    double effort = Router.effort(lasso, old);
    if (effort == 0) {
      return false;
    }
    traffic.remove(robot);
    Router.Tolls tolls = traffic.tolls(fleet.terrain(robot), Router.FORBIDDEN, (step, place) -> 0);
    Optional<int[]> better =
        new Router(fleet.terrain(robot), lasso, allowed(robot), tolls)
            .route(fleet.start(robot), old[lasso.prefix()])
            .filter(path -> Router.effort(lasso, path) < effort - LEAST_GAIN);
    better.ifPresent(path -> paths = paths.with(robot, path));
    traffic.place(robot, better.orElse(old));
    return better.isPresent();
  }

  private List<BitSet> allowed(int robot) {
    List<Fact> needed = mission.support(fact -> price((Fact.Shows) fact, robot)).orElseThrow();
    return fleet.allowed(robot, lasso.length(), needed);
  }

  /** What the other robots show is free. */
  private double price(Fact.Shows fact, int robot) {
    double price = paths.price(fleet, fact);
    return fact.robot() == robot || Double.isInfinite(price) ? price : 0;
  }
}
