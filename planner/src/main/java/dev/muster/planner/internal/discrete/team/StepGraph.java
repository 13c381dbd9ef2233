package dev.muster.planner.internal.discrete.team;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.NormalForm;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One world as a transition system: every edge is one step, and parallel edges are one move. */
public final class StepGraph {
  private final Graph graph;
  private final int[][] successors;
  private final int[][] predecessors;
  private final int[] places;
  private final Map<Formula, BitSet> regions = new HashMap<>();

  StepGraph(Graph graph, ToIntFunction<String> placeOf) {
    this.graph = graph;
    places = graph.vertices().stream().map(Vertex::name).mapToInt(placeOf).toArray();
    successors = new int[size()][];
    List<IntList> incoming = Stream.<IntList>generate(IntArrayList::new).limit(size()).toList();
    for (int from = 0; from < size(); from++) {
      successors[from] = graph.moves(from).stream().mapToInt(Edge::to).distinct().toArray();
      for (int to : successors[from]) {
        incoming.get(to).add(from);
      }
    }
    predecessors = incoming.stream().map(IntList::toIntArray).toArray(int[][]::new);
  }

  public Graph graph() {
    return graph;
  }

  public int size() {
    return places.length;
  }

  /** Where a robot can be one step later, the vertex itself included if it may stay. */
  public int[] successors(int vertex) {
    return successors[vertex];
  }

  public int[] predecessors(int vertex) {
    return predecessors[vertex];
  }

  public boolean allowsStayAt(int vertex) {
    return Arrays.stream(successors[vertex]).anyMatch(next -> next == vertex);
  }

  /** The vertices that can be reached from one of these, in any number of steps. */
  public BitSet reachable(BitSet starts) {
    BitSet reached = new BitSet();
    explore(starts, this::after, reached);
    return reached;
  }

  /** Breadth-first search: adds what it finds to the set, and returns the greatest distance. */
  public static int explore(BitSet starts, UnaryOperator<BitSet> neighbours, BitSet reached) {
    int steps = -1;
    for (BitSet frontier = starts; !frontier.isEmpty(); steps++) {
      reached.or(frontier);
      frontier = neighbours.apply(frontier);
      frontier.andNot(reached);
    }
    return steps;
  }

  /** Those of the labels that a vertex has. */
  public List<Label> shownAt(int vertex, List<Label> labels) {
    return labels.stream().filter(label -> where(label).get(vertex)).toList();
  }

  /** A number for the way between two vertices' places, the same in both directions. */
  public long passage(int from, int to) {
    return (long) Math.min(place(from), place(to)) * Integer.MAX_VALUE
        + Math.max(place(from), place(to));
  }

  public int moveCount() {
    return Arrays.stream(successors).mapToInt(next -> next.length).sum();
  }

  /** The vertex's number among the places of all worlds. */
  public int place(int vertex) {
    return places[vertex];
  }

  /** The vertices that meet a propositional condition. The caller must not change the set. */
  public BitSet where(Formula condition) {
    BitSet region = regions.get(condition);
    if (region == null) {
      region = select(NormalForm.of(condition));
      regions.put(condition, region);
    }
    return region;
  }

  /** The vertices that are one step after one of these. */
  public BitSet after(BitSet vertices) {
    return image(vertices, successors);
  }

  public BitSet before(BitSet vertices) {
    return image(vertices, predecessors);
  }

  /**
   * The vertices at which a robot can be at each step from 0 to the horizon, where the loop starts
   * again. No others need a variable.
   *
   * @param confinement is empty, or has the vertices that the robot may use at each step
   */
  public List<BitSet> layers(
      BitSet starts, int horizon, Optional<Lasso> fixedLoop, List<BitSet> confinement) {
    List<BitSet> layers = new ArrayList<>(List.of((BitSet) starts.clone()));
    for (int step = 0; step < horizon; step++) {
      if (step < confinement.size()) {
        layers.get(step).and(confinement.get(step));
      }
      layers.add(after(layers.get(step)));
    }
    if (fixedLoop.isPresent()) {
      BitSet seam = layers.get(fixedLoop.get().prefix());
      seam.and(layers.set(horizon, seam));
      for (int step = horizon - 1; step >= 0; step--) {
        layers.get(step).and(before(layers.get(step + 1)));
      }
    }
    return layers;
  }

  /** The steps that it takes to get from a vertex to the farthest one that can be reached. */
  public int eccentricity(int vertex) {
    return explore(only(vertex), this::after, new BitSet());
  }

  public static BitSet only(int vertex) {
    BitSet set = new BitSet();
    set.set(vertex);
    return set;
  }

  /** The edge that a step takes: a stay where it can be one, else the quickest. */
  Edge move(int from, int to) {
    Stream<Edge> moves = graph.moves(from).stream().filter(edge -> edge.to() == to);
    boolean stays = from == to && graph.allowsStay();
    return (stays ? moves.findFirst() : moves.min(Comparator.comparingDouble(Edge::time)))
        .orElseThrow();
  }

  private static BitSet image(BitSet vertices, int[][] neighbours) {
    BitSet image = new BitSet();
    for (int vertex = vertices.nextSetBit(0);
        vertex >= 0;
        vertex = vertices.nextSetBit(vertex + 1)) {
      for (int neighbour : neighbours[vertex]) {
        image.set(neighbour);
      }
    }
    return image;
  }

  private BitSet select(Formula condition) {
    BitSet region = new BitSet();
    if (condition instanceof Label label) {
      for (int vertex = 0; vertex < size(); vertex++) {
        region.set(vertex, graph.vertices().get(vertex).labels().contains(label.name()));
      }
    } else if (condition instanceof Operation operation) {
      region.or(where(operation.first()));
      switch (operation.operator()) {
        case NOT -> region.flip(0, size());
        case AND -> operation.operands().forEach(operand -> region.and(where(operand)));
        case OR -> operation.operands().forEach(operand -> region.or(where(operand)));
        default -> throw new IllegalArgumentException("not propositional: " + condition);
      }
    } else {
      region.set(0, size(), condition.equals(Constant.TRUE));
    }
    return region;
  }
}
