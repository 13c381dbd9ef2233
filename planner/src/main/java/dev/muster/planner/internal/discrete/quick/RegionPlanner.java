package dev.muster.planner.internal.discrete.quick;

import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.discrete.routing.NegotiatedRouting;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planner.internal.discrete.team.TeamPaths;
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

  private final GraphTeam team;
  private final RegionAbstraction outline;
  private final Deadline deadline;

  public RegionPlanner(GraphTeam team, Deadline deadline) {
    this.team = team;
    this.outline = new RegionAbstraction(team);
    this.deadline = deadline;
  }

  /**
   * Plans with a method that finds a tidy outline for the team of regions, if it can.
   *
   * @param parks whether the method's outlines park, and the plan is to
   */
  public Optional<TeamPaths> plan(
      Function<GraphTeam, Optional<TeamPaths>> outliner, boolean parks) {
    return outliner.apply(outline.coarse()).flatMap(coarse -> refine(coarse, parks));
  }

  private Optional<TeamPaths> refine(TeamPaths coarse, boolean parks) {
    List<Fact> needed = coarse.support(outline.coarse()).orElseThrow();
    List<List<BitSet>> required =
        IntStream.range(0, team.size())
            .mapToObj(robot -> team.allowed(robot, coarse.lasso().length(), needed))
            .toList();
    Stages stages = new Stages(coarse.lasso(), team.tau(), parks);
    IntStream.range(0, team.size()).forEach(robot -> allowTravel(robot, coarse, stages));
    for (int attempt = 0; attempt < MOST_TIMETABLES && fits(stages.lasso()); attempt++) {
      List<List<BitSet>> allowed =
          required.stream().map(one -> stages.stretch(one, outline.coarse().tau() > 0)).toList();
      NegotiatedRouting routing = new NegotiatedRouting(team, stages.lasso(), allowed);
      Optional<TeamPaths> routed = routing.run(deadline);
      if (routed.isPresent()) {
        return routed.filter(paths -> paths.support(team).isPresent());
      }
      stages.lengthenAround(routing.contested());
    }
    return Optional.empty();
  }

  private boolean fits(Lasso lasso) {
    return (long) lasso.length() * team.placeCount() <= LARGEST_SPACE_TIME;
  }

  /** Walks a robot through two laps of its regions, always to the nearest vertex of the next. */
  private void allowTravel(int robot, TeamPaths coarse, Stages stages) {
    Lasso lasso = coarse.lasso();
    int vertex = team.start(robot);
    for (int stage = 0; stage < lasso.length() + lasso.cycleLength(); stage++) {
      BitSet region = outline.members(robot, coarse.at(robot, stage));
      BitSet goal = outline.members(robot, coarse.at(robot, stage + 1));
      BitSet reached = StepGraph.only(vertex);
      int moves = 0;
      for (BitSet frontier = StepGraph.only(vertex); !reached.intersects(goal); moves++) {
        frontier.and(region);
        frontier = team.world(robot).after(frontier);
        frontier.andNot(reached);
        reached.or(frontier);
      }
      reached.and(goal);
      vertex = reached.nextSetBit(0);
      stages.allowMoves(lasso.positionOf(stage), moves);
    }
  }
}
