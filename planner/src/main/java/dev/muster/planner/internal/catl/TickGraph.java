package dev.muster.planner.internal.catl;

import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.ShortestPaths;
import dev.muster.unstable.timed.Ticks;
import dev.muster.world.Dwell;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A graph whose edges take whole ticks, with its quickest ways found on demand. */
final class TickGraph {
  /** More ticks than any horizon has, yet safe to add up. */
  static final int NEVER = 1_000_000;

  private final Graph graph;
  private final Ticks ticks;
  private final double allowance;
  private final Digraph moves;
  private final Map<Integer, ShortestPaths> fromVertex = new HashMap<>();
  private final Map<Integer, ShortestPaths> toVertex = new HashMap<>();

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
        .filter(edge -> edge.to() != vertex && ticks(edge) < NEVER && dwellTicks(edge) < NEVER)
        .toList();
  }

  int ticks(Edge edge) {
    return Math.max(1, ticks.ceil(edge.time() * allowance));
  }

  /** How long a robot must stay at the end of an edge. */
  double dwellTime(Edge edge) {
    return graph.dwellAfter(edge.from(), edge.to()).map(Dwell::time).orElse(0.0);
  }

  int dwellTicks(Edge edge) {
    double time = dwellTime(edge);
    return time == 0 ? 0 : Math.max(1, ticks.ceil(time * allowance));
  }

  /** In ticks, without dwelling; {@link #NEVER} if there is no way. */
  int distance(int from, int to) {
    ShortestPaths paths = fromVertex.computeIfAbsent(from, source -> search(moves, source));
    return (int) Math.min(NEVER, paths.distance(to));
  }

  /** A quickest way between two vertices that have one. Of equal edges it takes the first. */
  List<Edge> way(int from, int to) {
    ShortestPaths left = toVertex.computeIfAbsent(to, target -> search(moves.reversed(), target));
    List<Edge> way = new ArrayList<>();
    for (int at = from; at != to; at = way.get(way.size() - 1).to()) {
      way.add(
          Collections.min(
              leaving(at),
              Comparator.comparingLong(
                  edge -> ticks(edge) + Math.min(NEVER, left.distance(edge.to())))));
    }
    return way;
  }

  private static ShortestPaths search(Digraph edges, int source) {
    ShortestPaths paths = new ShortestPaths(edges, Long::sum);
    paths.search(NEVER, source);
    return paths;
  }
}
