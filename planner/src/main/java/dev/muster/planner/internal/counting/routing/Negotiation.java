package dev.muster.planner.internal.counting.routing;

import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.counting.team.Terrain;
import dev.muster.planning.Deadline;
import dev.muster.unstable.logic.Lasso;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds paths that keep the robots apart, by negotiated congestion (McMurchie and Ebeling,
 * "PathFinder"). At first a robot may run through another for a small toll. The toll rises each
 * round, and most where there have been clashes before, until whoever can best afford a detour
 * takes it.
 */
public final class Negotiation {
  private static final int MOST_ROUNDS = 20;
  private static final double FIRST_TOLL = 2;
  private static final double TOLL_GROWTH = 1.4;

  private final Fleet fleet;
  private final Lasso lasso;
  private final List<List<BitSet>> allowed;
  private final Traffic traffic;
  private final int[][] paths;

  /** By step and place. */
  private final int[][] pastClashes;

  private final BitSet contested = new BitSet();
  private double toll = FIRST_TOLL;

  /**
   * Prepares the search.
   *
   * @param allowed for each robot and step, the vertices at which the robot may be
   */
  public Negotiation(Fleet fleet, Lasso lasso, List<List<BitSet>> allowed) {
    this.fleet = fleet;
    this.lasso = lasso;
    this.allowed = allowed;
    this.traffic = new Traffic(fleet, lasso);
    this.paths = new int[fleet.size()][0];
    this.pastClashes = new int[lasso.length()][fleet.placeCount()];
  }

  /** The steps around which more time might help, after no paths were found. */
  public BitSet contested() {
    return contested;
  }

  /** Paths without a clash, if any are found. */
  public Optional<TeamPaths> run(Deadline deadline) {
    for (int round = 0; round < MOST_ROUNDS; round++, toll *= TOLL_GROWTH) {
      contested.clear();
      for (int robot = 0; robot < fleet.size(); robot++) {
        deadline.check();
        traffic.remove(robot);
        if ((round == 0 || !traffic.clashes(robot, paths[robot]).isEmpty()) && !reroute(robot)) {
          contested.set(0, lasso.length());
          return Optional.empty();
        }
        for (int step : traffic.clashes(robot, paths[robot])) {
          contested.set(step);
          pastClashes[step][fleet.terrain(robot).place(paths[robot][step])]++;
        }
        traffic.place(robot, paths[robot]);
      }
      if (contested.isEmpty()) {
        return Optional.of(new TeamPaths(lasso, List.of(paths)));
      }
    }
    return Optional.empty();
  }

  private boolean reroute(int robot) {
    Terrain terrain = fleet.terrain(robot);
    Router.Tolls tolls = traffic.tolls(terrain, toll, (step, place) -> pastClashes[step][place]);
    int[] seams = paths[robot].length == 0 ? new int[0] : new int[] {paths[robot][lasso.prefix()]};
    Optional<int[]> path =
        new Router(terrain, lasso, allowed.get(robot), tolls).route(fleet.start(robot), seams);
    path.ifPresent(found -> paths[robot] = found);
    return path.isPresent();
  }
}
