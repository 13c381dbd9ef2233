package dev.muster.planner.internal.discrete;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.discrete.routing.PathShortener;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.PathsCost;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planner.internal.discrete.team.TeamPaths;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a solver's plan shorter in time. A solver counts steps, and so takes one slow edge rather
 * than several quick ones. The robots are routed again by time, and the mission is planned again
 * without the slowest edges that they still take.
 */
final class Quickening {
  private static final int EDGES_TRIED = 4;

  private final GraphProblem problem;
  private final GraphTeam team;
  private final LongSet closed = new LongOpenHashSet();
  private final LongSet tried = new LongOpenHashSet();
  private TeamPaths best;

  private record Move(StepGraph world, int from, int to) {
    double time() {
      return world.time(from, to);
    }

    long passage() {
      return world.passage(from, to);
    }
  }

  Quickening(GraphProblem problem, TeamPaths first) {
    this.problem = problem;
    this.team = problem.team();
    this.best = first;
  }

  /** Paths that are no worse. */
  TeamPaths run() {
    try {
      consider(best);
      for (int attempts = 0; attempts < EDGES_TRIED; ) {
        Optional<Move> slowest = slowestUntried();
        if (slowest.isEmpty()) {
          break;
        }
        attempts += planWithout(slowest.get()) ? 1 : 0;
      }
    } catch (LimitException timeOrSize) {
      // The best plan so far stands.
    }
    return best;
  }

  private Optional<Move> slowestUntried() {
    return IntStream.range(0, team.size())
        .boxed()
        .flatMap(
            robot ->
                IntStream.range(0, best.paths().get(robot).length)
                    .mapToObj(
                        at ->
                            new Move(
                                team.world(robot), best.at(robot, at), best.at(robot, at + 1))))
        .filter(move -> move.from() != move.to() && !tried.contains(move.passage()))
        .filter(move -> move.time() > team.moveTimes().median())
        .max(Comparator.comparingDouble(Move::time));
  }

  /** Returns whether there is a way round the edge, and so whether the solver was asked. */
  private boolean planWithout(Move move) {
    tried.add(move.passage());
    closed.add(move.passage());
    boolean hasWayRound =
        move.world()
            .without(closed::contains)
            .reachable(StepGraph.only(move.from()))
            .get(move.to());
    TeamPaths before = best;
    if (hasWayRound) {
      GraphProblem narrower =
          new GraphProblem(team.without(closed::contains), problem.horizon(), problem.deadline());
      (best.isParked() ? narrower.parkBriefly() : narrower.planBriefly())
          .map(paths -> new Shortening(narrower, paths, false).run())
          .ifPresent(this::consider);
    }
    if (best.equals(before)) {
      closed.remove(move.passage());
    }
    return hasWayRound;
  }

  private void consider(TeamPaths paths) {
    Stream<TeamPaths> rerouted =
        PathShortener.withDetours(team, paths, problem.deadline()).filter(problem::fits);
    best = PathsCost.best(team, Stream.concat(Stream.of(best, paths), rerouted)).orElseThrow();
  }
}
