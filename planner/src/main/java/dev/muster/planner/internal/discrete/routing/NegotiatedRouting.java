package dev.muster.planner.internal.discrete.routing;

import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planner.internal.discrete.team.TeamPaths;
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
public final class NegotiatedRouting {
  private static final int MOST_ROUNDS = 20;
  private static final double FIRST_TOLL = 2;
  private static final double TOLL_GROWTH = 1.4;

  private final GraphTeam team;
  private final Lasso lasso;
  private final List<List<BitSet>> allowed;
  private final ReservationTable reservations;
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
  public NegotiatedRouting(GraphTeam team, Lasso lasso, List<List<BitSet>> allowed) {
    this.team = team;
    this.lasso = lasso;
    this.allowed = allowed;
    this.reservations = new ReservationTable(team, lasso);
    this.paths = new int[team.size()][0];
    this.pastClashes = new int[lasso.length()][team.placeCount()];
  }

  /** The steps around which more time might help, after no paths were found. */
  public BitSet contested() {
    return contested;
  }

  /** Paths without a clash, if any are found. */
  public Optional<TeamPaths> run(Deadline deadline) {
    for (int round = 0; round < MOST_ROUNDS; round++, toll *= TOLL_GROWTH) {
      contested.clear();
      for (int robot = 0; robot < team.size(); robot++) {
        deadline.check();
        reservations.remove(robot);
        if ((round == 0 || !reservations.clashes(robot, paths[robot]).isEmpty())
            && !reroute(robot)) {
          contested.set(0, lasso.length());
          return Optional.empty();
        }
        for (int step : reservations.clashes(robot, paths[robot])) {
          contested.set(step);
          pastClashes[step][team.world(robot).place(paths[robot][step])]++;
        }
        reservations.place(robot, paths[robot]);
      }
      if (contested.isEmpty()) {
        return Optional.of(new TeamPaths(lasso, List.of(paths)));
      }
    }
    return Optional.empty();
  }

  private boolean reroute(int robot) {
    StepGraph world = team.world(robot);
    Router.Tolls tolls = reservations.tolls(world, toll, (step, place) -> pastClashes[step][place]);
    int[] seams = paths[robot].length == 0 ? new int[0] : new int[] {paths[robot][lasso.prefix()]};
    Optional<int[]> path =
        new Router(world, lasso, allowed.get(robot), tolls).route(team.start(robot), seams);
    path.ifPresent(found -> paths[robot] = found);
    return path.isPresent();
  }
}
