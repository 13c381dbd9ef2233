package dev.muster.planner.internal.optimal;

import dev.muster.plan.Step;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import it.unimi.dsi.fastutil.doubles.Double2LongMap;
import it.unimi.dsi.fastutil.doubles.Double2LongOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToLongFunction;

/**
 * One robot's states: first its vertices, then the travelling states (Definition 4.1), which are
 * numbered as the team comes upon them.
 */
final class RobotSystem {
  /**
   * A way to go on from a state.
   *
   * @param elapsed the ticks already spent on the edge
   * @param remaining the ticks to its end
   */
  record Traversal(Edge edge, long elapsed, long remaining) {}

  private final Graph graph;
  private final List<List<Traversal>> traversals = new ArrayList<>();
  private final Map<Traversal, Integer> travelling = new HashMap<>();
  private final int bits;

  RobotSystem(Graph graph, Clock clock) {
    this.graph = graph;
    Double2LongMap ticks = new Double2LongOpenHashMap();
    long mostStates = graph.vertices().size();
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      // Of parallel edges that take equally long, the first is as good as any.
      Map<Edge, Traversal> distinct = new LinkedHashMap<>();
      for (Edge edge : graph.moves(vertex)) {
        long length = ticks.computeIfAbsent(edge.time(), (DoubleToLongFunction) clock::ticks);
        distinct.putIfAbsent(
            new Edge(vertex, edge.to(), edge.time()), new Traversal(edge, 0, length));
        mostStates = Math.min(Integer.MAX_VALUE, mostStates + length - 1);
      }
      traversals.add(List.copyOf(distinct.values()));
    }
    this.bits = Long.SIZE - Long.numberOfLeadingZeros(mostStates);
  }

  /** How many bits hold any state. */
  int bits() {
    return bits;
  }

  int travellingStates() {
    return travelling.size();
  }

  String nameOf(int vertex) {
    return graph.vertices().get(vertex).name();
  }

  /** Where the robot is: at a vertex, or, as the number after the last vertex, on an edge. */
  int place(int state) {
    int vertices = graph.vertices().size();
    if (state < vertices) {
      return state;
    }
    Traversal traversal = traversals(state).get(0);
    return isStay(traversal) ? traversal.edge().to() : vertices;
  }

  /** Unlike a loop edge, a stay keeps the robot at its vertex when others arrive meanwhile. */
  boolean isStay(Traversal traversal) {
    Edge edge = traversal.edge();
    return graph.allowsStay() && edge.from() == edge.to() && edge.time() == Graph.STAY_TIME;
  }

  List<Traversal> traversals(int state) {
    return traversals.get(state);
  }

  /** The state after following a traversal for some ticks, at most to its end. */
  int advance(Traversal traversal, long ticks) {
    if (ticks == traversal.remaining()) {
      return traversal.edge().to();
    }
    return travelling.computeIfAbsent(
        new Traversal(traversal.edge(), traversal.elapsed() + ticks, traversal.remaining() - ticks),
        rest -> {
          traversals.add(List.of(rest));
          return traversals.size() - 1;
        });
  }

  /** The step of a plan that follows a traversal for some ticks. */
  Step step(Traversal traversal, long ticks, Clock clock) {
    Edge edge = traversal.edge();
    return traversal.elapsed() == 0 || isStay(traversal)
        ? Step.at(nameOf(edge.from()), clock.time(ticks)).withControl(edge.control())
        : Step.between(
            nameOf(edge.from()),
            nameOf(edge.to()),
            clock.time(traversal.elapsed()),
            clock.time(ticks));
  }
}
