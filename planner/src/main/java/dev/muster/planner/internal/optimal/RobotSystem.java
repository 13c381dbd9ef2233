package dev.muster.planner.internal.optimal;

import dev.muster.plan.Step;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import it.unimi.dsi.fastutil.doubles.Double2LongMap;
import it.unimi.dsi.fastutil.doubles.Double2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;

/**
 * One robot's states: first its vertices, then the starts of its dwells, then the travelling states
 * (Definition 4.1), which are numbered as the team comes upon them.
 */
final class RobotSystem {
  /**
   * A way to go on from a state.
   *
   * @param elapsed the ticks already spent on the edge
   * @param remaining the ticks to its end
   * @param arrival the state at its end
   * @param isStay unlike a loop edge, a stay keeps the robot at its vertex when others arrive
   *     meanwhile
   */
  record Traversal(Edge edge, long elapsed, long remaining, int arrival, boolean isStay) {}

  private final Graph graph;
  private final List<List<Traversal>> traversals = new ArrayList<>();
  private final Map<Traversal, Integer> travelling = new HashMap<>();
  private final int bits;

  RobotSystem(Graph graph, Clock clock) {
    this.graph = graph;
    Double2LongMap known = new Double2LongOpenHashMap();
    DoubleToLongFunction ticks =
        time -> known.computeIfAbsent(time, (DoubleToLongFunction) clock::ticks);
    int vertices = graph.vertices().size();
    Map<Edge, Integer> dwells = new LinkedHashMap<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      // Of parallel edges that take equally long, the first is as good as any.
      Map<Edge, Traversal> distinct = new LinkedHashMap<>();
      for (Edge edge : graph.moves(vertex)) {
        int arrival =
            dwellAfter(edge)
                .map(dwell -> dwells.computeIfAbsent(dwell, added -> vertices + dwells.size()))
                .orElse(edge.to());
        distinct.putIfAbsent(
            new Edge(vertex, edge.to(), edge.time()),
            new Traversal(edge, 0, ticks.applyAsLong(edge.time()), arrival, isPlainStay(edge)));
      }
      traversals.add(List.copyOf(distinct.values()));
    }
    for (Edge dwell : dwells.keySet()) {
      traversals.add(
          List.of(
              new Traversal(
                  dwell, 0, ticks.applyAsLong(dwell.time()), dwell.to(), graph.allowsStay())));
    }
    long mostStates =
        traversals.stream()
            .flatMap(List::stream)
            .mapToLong(move -> move.remaining() - 1)
            .reduce(traversals.size(), (sum, more) -> Math.min(Integer.MAX_VALUE, sum + more));
    this.bits = Long.SIZE - Long.numberOfLeadingZeros(mostStates);
  }

  /**
   * The loop that a robot must take after an edge. Without stays it is no quicker than a loop edge.
   */
  private Optional<Edge> dwellAfter(Edge edge) {
    int vertex = edge.to();
    return graph
        .dwellAfter(edge.from(), vertex)
        .map(
            dwell -> {
              Edge loop =
                  graph.moves(vertex).stream()
                      .filter(move -> move.to() == vertex)
                      .min(Comparator.comparingDouble(Edge::time))
                      .orElseThrow();
              return graph.allowsStay()
                  ? new Edge(vertex, vertex, dwell.time())
                  : new Edge(vertex, vertex, Math.max(dwell.time(), loop.time()), loop.control());
            });
  }

  private boolean isPlainStay(Edge edge) {
    return graph.allowsStay() && edge.from() == edge.to() && edge.time() == Graph.STAY_TIME;
  }

  /** How many states there are before the travelling ones. */
  int statesAtVertices() {
    return traversals.size() - travelling.size();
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
    return traversal.isStay() || traversal.elapsed() == 0 ? traversal.edge().to() : vertices;
  }

  List<Traversal> traversals(int state) {
    return traversals.get(state);
  }

  /** The state after following a traversal for some ticks, at most to its end. */
  int advance(Traversal traversal, long ticks) {
    if (ticks == traversal.remaining()) {
      return traversal.arrival();
    }
    return travelling.computeIfAbsent(
        new Traversal(
            traversal.edge(),
            traversal.elapsed() + ticks,
            traversal.remaining() - ticks,
            traversal.arrival(),
            traversal.isStay()),
        rest -> {
          traversals.add(List.of(rest));
          return traversals.size() - 1;
        });
  }

  /**
   * The step of a plan that follows a traversal for some ticks. Edges and dwells keep their real
   * times. A plain stay is there to let time pass, so it takes all that was counted.
   */
  Step step(Traversal traversal, long ticks, Clock clock) {
    Edge edge = traversal.edge();
    double duration = isPlainStay(edge) ? clock.time(ticks) : clock.share(edge.time(), ticks);
    return traversal.elapsed() == 0 || traversal.isStay()
        ? Step.at(nameOf(edge.from()), duration).withControl(edge.control())
        : Step.between(
            nameOf(edge.from()),
            nameOf(edge.to()),
            clock.share(edge.time(), traversal.elapsed()),
            duration);
  }
}
