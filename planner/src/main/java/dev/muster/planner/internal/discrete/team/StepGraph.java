package dev.muster.planner.internal.discrete.team;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.NormalForm;
import dev.muster.world.Dwell;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One world as a transition system: every edge is one step, and parallel edges are one move. */
public final class StepGraph {
  private final Graph graph;
  private final int[][] successors;
  private final int[][] predecessors;
  private final int[] places;
  private final double[][] times;
  private final double meanTime;
  private final boolean isUniform;

  /** The world without the robot's own goal, whose arrays and regions it shares. */
  private final StepGraph plain;

  private final Map<Formula, BitSet> regions = new HashMap<>();

  StepGraph(Graph graph, ToIntFunction<String> placeOf) {
    this(
        graph,
        graph.vertices().stream().map(Vertex::name).mapToInt(placeOf).toArray(),
        way -> false);
  }

  private StepGraph(Graph graph, int[] places, LongPredicate isClosed) {
    this.graph = graph;
    this.places = places;
    successors = new int[size()][];
    times = new double[size()][];
    plain = this;
    List<IntList> incoming = Stream.<IntList>generate(IntArrayList::new).limit(size()).toList();
    for (int from = 0; from < size(); from++) {
      int tail = from;
      successors[from] =
          graph.moves(from).stream()
              .mapToInt(Edge::to)
              .distinct()
              .filter(to -> !isClosed.test(passage(tail, to)))
              .toArray();
      times[from] = new double[successors[from].length];
      for (int i = 0; i < times[from].length; i++) {
        incoming.get(successors[from][i]).add(from);
        times[from][i] = move(from, successors[from][i]).time();
      }
    }
    predecessors = incoming.stream().map(IntList::toIntArray).toArray(int[][]::new);
    DoubleSummaryStatistics moves = times().summaryStatistics();
    meanTime = moves.getAverage();
    isUniform = moves.getMax() <= moves.getMin() && graph.dwells().isEmpty();
  }

  /** A view of the same graph, with a goal. */
  StepGraph(StepGraph plain, Graph withGoal) {
    this.graph = withGoal;
    this.plain = plain;
    successors = plain.successors;
    predecessors = plain.predecessors;
    places = plain.places;
    times = plain.times;
    meanTime = plain.meanTime;
    isUniform = plain.isUniform;
  }

  /** The same vertices, without the moves along some {@linkplain #passage passages}. */
  public StepGraph without(LongPredicate isClosed) {
    return new StepGraph(graph, places, isClosed);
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
    return hasStep(vertex, vertex);
  }

  public boolean hasStep(int from, int to) {
    return Arrays.stream(successors[from]).anyMatch(next -> next == to);
  }

  /** The time of the step between two vertices that are one step apart. */
  public double time(int from, int to) {
    int index = 0;
    while (successors[from][index] != to) {
      index++;
    }
    return times[from][index];
  }

  /** How long a robot must stand after that step. */
  public double dwell(int from, int to) {
    return graph.dwells().isEmpty() ? 0 : graph.dwellAfter(from, to).map(Dwell::time).orElse(0.0);
  }

  /** What a step costs a robot, as a multiple of the world's mean move. A stay is free. */
  public double weight(int from, int to) {
    if (from == to || isUniform) {
      return from == to ? 0 : 1;
    }
    return (time(from, to) + dwell(from, to)) / meanTime;
  }

  /** The times of all steps to another vertex. */
  DoubleStream times() {
    return IntStream.range(0, size())
        .boxed()
        .flatMapToDouble(
            from ->
                Arrays.stream(successors[from])
                    .filter(to -> to != from)
                    .mapToDouble(to -> time(from, to)));
  }

  /** This world or, if the condition is not about its goal, the one that other robots share. */
  public StepGraph showing(Formula condition) {
    return graph.goal().isPresent() && condition.subformulas().contains(new Label(Graph.GOAL))
        ? this
        : plain;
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
      StepGraph owner = showing(condition);
      region = owner.equals(this) ? select(NormalForm.of(condition)) : owner.where(condition);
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
    Edge best = null;
    for (Edge edge : graph.moves(from)) {
      boolean staysAlready = best != null && from == to && graph.allowsStay();
      if (edge.to() == to && !staysAlready && (best == null || edge.time() < best.time())) {
        best = edge;
      }
    }
    return requireNonNull(best);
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
    if (graph.goal().isPresent() && condition.equals(new Label(Graph.GOAL))) {
      region.set(graph.goal().getAsInt());
    } else if (condition instanceof Label label) {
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
