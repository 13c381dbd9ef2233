package dev.muster.planner.internal.discrete.routing;

import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.Spacing;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** Where the robots that have been placed are in the way, at each step of a lasso. */
final class ReservationTable {
  private final GraphTeam team;
  private final Lasso lasso;

  /** For each step, the steps that are within the headway of it, across the seam too. */
  private final List<BitSet> concurrent;

  private final int[][] load;

  /** By robot and step; no steps for a robot that has not been placed. */
  private final int[][] places;

  ReservationTable(GraphTeam team, Lasso lasso) {
    this.team = team;
    this.lasso = lasso;
    this.load = new int[lasso.length()][team.placeCount()];
    this.places = new int[team.size()][0];
    this.concurrent = Stream.generate(BitSet::new).limit(lasso.length()).toList();

    for (int step = 0; step < lasso.length(); step++) {
      for (int ahead = 0; ahead <= team.headway(); ahead++) {
        int later = lasso.positionOf((long) step + ahead);
        concurrent.get(step).set(later);
        concurrent.get(later).set(step);
      }
    }
  }

  /** The toll for each clash with a robot that is placed, and half of it for each past clash. */
  Router.Tolls tolls(StepGraph world, double toll, IntBinaryOperator pastClashes) {
    return new Router.Tolls() {
      @Override
      public double at(int step, int vertex) {
        int place = world.place(vertex);
        int past = pastClashes.applyAsInt(step, place);
        return (isFull(step, place) ? toll : 0) + (past == 0 ? 0 : past * toll / 2);
      }

      @Override
      public double between(int step, int from, int to) {
        return isOncoming(step, world.place(from), world.place(to)) ? toll : 0;
      }
    };
  }

  /** Puts a robot that is not on the floor on a path. */
  void place(int robot, int[] path) {
    places[robot] = Arrays.stream(path).map(team.world(robot)::place).toArray();
    addLoad(robot, 1);
  }

  void remove(int robot) {
    addLoad(robot, -1);
    places[robot] = new int[0];
  }

  /** Whether one more robot at this place would be one too many. */
  boolean isFull(int step, int place) {
    if (load[step][place] == 0 || team.spacing() instanceof Spacing.None) {
      return false;
    }
    return !(team.spacing() instanceof Spacing.Room room)
        || load[step][place] >= room.ofPlace().applyAsInt(place);
  }

  /** Whether a move from one place at this step to another would meet a robot head-on. */
  boolean isOncoming(int step, int from, int to) {
    int next = lasso.next(step);
    if (load[step][to] == 0
        || load[next][from] == 0
        || !(team.spacing() instanceof Spacing.Apart)) {
      return false;
    }
    for (int[] other : places) {
      if (other.length > 0 && other[step] == to && other[next] == from) {
        return true;
      }
    }
    return false;
  }

  /** The steps at which a robot that is not on the floor would be in another's way on a path. */
  IntList clashes(int robot, int[] path) {
    StepGraph world = team.world(robot);
    IntList steps = new IntArrayList();
    for (int step = 0; step < path.length; step++) {
      int here = world.place(path[step]);
      if (isFull(step, here) || isOncoming(step, here, world.place(path[lasso.next(step)]))) {
        steps.add(step);
      }
    }
    return steps;
  }

  private void addLoad(int robot, int amount) {
    for (int step = 0; step < places[robot].length; step++) {
      int place = places[robot][step];
      concurrent.get(step).stream().forEach(other -> load[other][place] += amount);
    }
  }
}
