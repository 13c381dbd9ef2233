package dev.muster.planner.internal.counting.quick;

import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.counting.routing.Negotiation;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.TeamPaths;
import dev.muster.planner.internal.counting.team.Terrain;
import dev.muster.planning.Deadline;
import dev.muster.unstable.logic.Lasso;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Plans on large maps in two levels. The solver decides which region each robot is in at each
 * stage. The facts that the mission needs of that outline are then stretched over enough steps for
 * the travel, and the robots negotiate paths that show them. The result is evaluated against the
 * mission before it is used.
 *
 * <p>The method is incomplete: an outline knows nothing of doors and corridors, and stretching it
 * changes the meaning of X. So finding nothing proves nothing.
 */
public final class RegionPlanner {
  private static final int MOST_TIMETABLES = 8;

  /** In pairs of a step and a vertex. Routing one robot takes about 40 bytes for each. */
  private static final long LARGEST_SPACE_TIME = 8_000_000;

  private final Fleet fleet;
  private final Outline outline;
  private final Deadline deadline;

  public RegionPlanner(Fleet fleet, Deadline deadline) {
    this.fleet = fleet;
    this.outline = new Outline(fleet);
    this.deadline = deadline;
  }

  /**
   * Plans with a method that finds a tidy outline for the team of regions, if it can.
   *
   * @param parks whether the method's outlines park, and the plan is to
   */
  public Optional<TeamPaths> plan(Function<Fleet, Optional<TeamPaths>> outliner, boolean parks) {
    return outliner.apply(outline.coarse()).flatMap(coarse -> refine(coarse, parks));
  }

  private Optional<TeamPaths> refine(TeamPaths coarse, boolean parks) {
    List<Fact> needed = coarse.support(outline.coarse()).orElseThrow();
    List<List<BitSet>> duties =
        IntStream.range(0, fleet.size())
            .mapToObj(robot -> fleet.allowed(robot, coarse.lasso().length(), needed))
            .toList();
    Stages stages = new Stages(coarse.lasso(), fleet.tau(), parks);
    IntStream.range(0, fleet.size()).forEach(robot -> allowTravel(robot, coarse, stages));
    for (int attempt = 0; attempt < MOST_TIMETABLES && fits(stages.lasso()); attempt++) {
      List<List<BitSet>> allowed =
          duties.stream().map(one -> stages.stretch(one, outline.coarse().tau() > 0)).toList();
      Negotiation routing = new Negotiation(fleet, stages.lasso(), allowed);
      Optional<TeamPaths> routed = routing.run(deadline);
      if (routed.isPresent()) {
        return routed.filter(paths -> paths.support(fleet).isPresent());
      }
      stages.lengthenAround(routing.contested());
    }
    return Optional.empty();
  }

  private boolean fits(Lasso lasso) {
    return (long) lasso.length() * fleet.placeCount() <= LARGEST_SPACE_TIME;
  }

  /** Walks a robot through two laps of its regions, always to the nearest vertex of the next. */
  private void allowTravel(int robot, TeamPaths coarse, Stages stages) {
    Lasso lasso = coarse.lasso();
    int vertex = fleet.start(robot);
    for (int stage = 0; stage < lasso.length() + lasso.cycleLength(); stage++) {
      BitSet region = outline.members(robot, coarse.at(robot, stage));
      BitSet goal = outline.members(robot, coarse.at(robot, stage + 1));
      BitSet reached = Terrain.only(vertex);
      int moves = 0;
      for (BitSet frontier = Terrain.only(vertex); !reached.intersects(goal); moves++) {
        frontier.and(region);
        frontier = fleet.terrain(robot).after(frontier);
        frontier.andNot(reached);
        reached.or(frontier);
      }
      reached.and(goal);
      vertex = reached.nextSetBit(0);
      stages.allowMoves(lasso.positionOf(stage), moves);
    }
  }
}
