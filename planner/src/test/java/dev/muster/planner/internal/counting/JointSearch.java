package dev.muster.planner.internal.counting;

import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Dijkstra's algorithm over all joint moves, in which a robot on its goal may stop for good. */
final class JointSearch {
  private JointSearch() {}

  private record State(List<Integer> places, int stopped) {}

  private record Reached(State state, int cost) {}

  static int leastSumOfCosts(Graph world, int[] starts, int[] goals) {
    Queue<Reached> open = new PriorityQueue<>(Comparator.comparingInt(Reached::cost));
    open.add(new Reached(new State(Arrays.stream(starts).boxed().toList(), 0), 0));
    Set<State> closed = new HashSet<>();
    while (true) {
      Reached best = open.remove();
      State state = best.state();
      int moving = starts.length - Integer.bitCount(state.stopped());
      if (moving == 0) {
        return best.cost();
      }
      if (!closed.add(state)) {
        continue;
      }
      for (int robot = 0; robot < starts.length; robot++) {
        if (state.places().get(robot) == goals[robot]) {
          open.add(
              new Reached(new State(state.places(), state.stopped() | 1 << robot), best.cost()));
        }
      }
      for (List<Integer> places : moves(world, state, List.of())) {
        open.add(new Reached(new State(places, state.stopped()), best.cost() + moving));
      }
    }
  }

  private static List<List<Integer>> moves(Graph world, State state, List<Integer> chosen) {
    int robot = chosen.size();
    if (robot == state.places().size()) {
      return List.of(chosen);
    }
    int from = state.places().get(robot);
    List<List<Integer>> all = new ArrayList<>();
    for (Edge edge : world.moves(from)) {
      int occupant = state.places().indexOf(edge.to());
      boolean swaps = occupant >= 0 && occupant < robot && chosen.get(occupant) == from;
      boolean hasStopped = (state.stopped() >> robot & 1) != 0;
      if (!chosen.contains(edge.to()) && !swaps && (!hasStopped || edge.to() == from)) {
        List<Integer> more = new ArrayList<>(chosen);
        more.add(edge.to());
        all.addAll(moves(world, state, more));
      }
    }
    return all;
  }
}
