package dev.muster.planner.internal.catl;

import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.ShortestPaths;
import dev.muster.unstable.timed.Ticks;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A graph whose edges take whole ticks, with its quickest ways found on demand. */
final class TickGraph {
  /** More ticks than any horizon has, yet safe to add up. */
  static final int NEVER = 1_000_000;

  private final Graph graph;
  private final Ticks ticks;
  private final double allowance;
  private final Digraph moves;
  private final Map<Integer, ShortestPaths> trees = new HashMap<>();

  /** An edge gets enough ticks for its nominal time multiplied by the allowance. */
  TickGraph(Graph graph, Ticks ticks, double allowance) {
    this.graph = graph;
    this.ticks = ticks;
    this.allowance = allowance;
    Digraph.Builder builder = new Digraph.Builder();
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      leaving(vertex).forEach(edge -> builder.addEdge(edge.to(), ticks(edge)));
      builder.finishNode();
    }
    this.moves = builder.build(graph.vertices().size());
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
    return (int) Math.min(NEVER, trees.computeIfAbsent(from, this::quickestWays).distance(to));
  }

  /** A quickest way between two vertices that have one. */
  List<Edge> way(int from, int to) {
    List<Integer> vertices = trees.computeIfAbsent(from, this::quickestWays).pathBefore(to);
    List<Edge> way = new ArrayList<>();
    for (int vertex : vertices) {
      int next = way.size() + 1 < vertices.size() ? vertices.get(way.size() + 1) : to;
      Stream<Edge> parallel = leaving(vertex).stream().filter(edge -> edge.to() == next);
      way.add(parallel.min(Comparator.comparingInt(this::ticks)).orElseThrow());
    }
    return way;
  }

  private ShortestPaths quickestWays(int from) {
    ShortestPaths tree = new ShortestPaths(moves, label -> label);
    tree.search(NEVER, from);
    return tree;
  }
}
