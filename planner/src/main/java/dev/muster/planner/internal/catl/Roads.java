package dev.muster.planner.internal.catl;

import dev.muster.unstable.timed.Ticks;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * A graph whose edges take whole ticks, with its quickest ways found on demand by Dijkstra's
 * algorithm.
 */
final class Roads {
  /** More ticks than any horizon has, yet safe to add up. */
  static final int NEVER = 1_000_000;

  private record Arrival(int vertex, int ticks, Optional<Edge> by) {}

  private final Graph graph;
  private final Ticks ticks;
  private final double allowance;
  private final Map<Integer, Map<Integer, Arrival>> trees = new HashMap<>();

  /** An edge gets enough ticks for its nominal time multiplied by the allowance. */
  Roads(Graph graph, Ticks ticks, double allowance) {
    this.graph = graph;
    this.ticks = ticks;
    this.allowance = allowance;
  }

  Graph graph() {
    return graph;
  }

  String name(int vertex) {
    return graph.vertices().get(vertex).name();
  }

  /** The edges that lead to another vertex. */
  List<Edge> leaving(int vertex) {
    return graph.moves(vertex).stream()
        .filter(edge -> edge.to() != vertex && ticks(edge) < NEVER)
        .toList();
  }

  int ticks(Edge edge) {
    return Math.max(1, ticks.ceil(edge.time() * allowance));
  }

  /** In ticks; {@link #NEVER} if there is no way. */
  int distance(int from, int to) {
    Arrival arrival = trees.computeIfAbsent(from, this::quickestWays).get(to);
    return arrival == null ? NEVER : arrival.ticks();
  }

  /** A quickest way between two vertices that have one. */
  List<Edge> way(int from, int to) {
    Map<Integer, Arrival> tree = trees.computeIfAbsent(from, this::quickestWays);
    Deque<Edge> way = new ArrayDeque<>();
    for (int vertex = to; vertex != from; vertex = way.getFirst().from()) {
      way.addFirst(Objects.requireNonNull(tree.get(vertex)).by().orElseThrow());
    }
    return List.copyOf(way);
  }

  private Map<Integer, Arrival> quickestWays(int from) {
    Map<Integer, Arrival> tree = new HashMap<>();
    PriorityQueue<Arrival> pending = new PriorityQueue<>(Comparator.comparingInt(Arrival::ticks));
    pending.add(new Arrival(from, 0, Optional.empty()));
    while (!pending.isEmpty()) {
      Arrival arrival = pending.remove();
      if (arrival.ticks() < NEVER && tree.putIfAbsent(arrival.vertex(), arrival) == null) {
        for (Edge edge : leaving(arrival.vertex())) {
          pending.add(new Arrival(edge.to(), arrival.ticks() + ticks(edge), Optional.of(edge)));
        }
      }
    }
    return tree;
  }
}
