package dev.muster.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An immutable world of vertices and directed edges. A grid is a graph that knows its extent. */
public final class Graph implements World {
  /** How long one stay at a vertex takes. */
  public static final double STAY_TIME = 1;

  private final List<Vertex> vertices;
  private final List<Edge> edges;
  private final boolean allowsStay;
  private final @Nullable Grid grid;
  private final List<Polygon> obstacles;
  private final Map<String, Integer> indexByName = new HashMap<>();
  private final Set<String> labels = new LinkedHashSet<>();
  private final List<List<Edge>> moves;

  /** A two-way road is two edges. */
  public Graph(List<Vertex> vertices, List<Edge> edges, boolean allowsStay) {
    this(vertices, edges, allowsStay, null, List.of());
  }

  private Graph(
      List<Vertex> vertices,
      List<Edge> edges,
      boolean allowsStay,
      @Nullable Grid grid,
      List<Polygon> obstacles) {
    this.vertices = List.copyOf(vertices);
    this.edges = List.copyOf(edges);
    this.allowsStay = allowsStay;
    this.grid = grid;
    this.obstacles = List.copyOf(obstacles);
    List<List<Edge>> outgoing = new ArrayList<>();
    for (Vertex vertex : vertices) {
      int index = outgoing.size();
      if (indexByName.put(vertex.name(), index) != null) {
        throw new IllegalArgumentException("two vertices are called " + vertex.name());
      }
      labels.addAll(vertex.labels());
      outgoing.add(
          new ArrayList<>(allowsStay ? List.of(new Edge(index, index, STAY_TIME)) : List.of()));
    }
    for (Edge edge : edges) {
      Objects.checkIndex(edge.to(), vertices.size());
      if (!(edge.time() > 0) || Double.isInfinite(edge.time())) {
        throw new IllegalArgumentException("an edge needs a positive, finite time: " + edge);
      }
      outgoing.get(edge.from()).add(edge);
    }
    this.moves = outgoing.stream().map(List::copyOf).toList();
  }

  /** The graph of a grid's free cells, each joined to its four neighbours in one time unit. */
  public static Graph ofGrid(Grid grid, Map<Point, Set<String>> freeCells, boolean allowsStay) {
    return ofGrid(grid, freeCells::get, allowsStay);
  }

  /** The same, from a function that gives the labels of a free cell and null for a wall. */
  public static Graph ofGrid(
      Grid grid, Function<Point, @Nullable Set<String>> labelsAt, boolean allowsStay) {
    List<Vertex> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    int[] lastInColumn = new int[grid.width()];
    Arrays.fill(lastInColumn, -1);
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        Point cell = new Point(x, y);
        Set<String> cellLabels = labelsAt.apply(cell);
        int index = cellLabels == null ? -1 : vertices.size();
        if (cellLabels != null) {
          vertices.add(new Vertex(Grid.cellName(x, y), cellLabels, Optional.of(cell)));
          for (int neighbour : new int[] {lastInColumn[x], x > 0 ? lastInColumn[x - 1] : -1}) {
            if (neighbour >= 0) {
              edges.add(new Edge(neighbour, index, 1));
              edges.add(new Edge(index, neighbour, 1));
            }
          }
        }
        lastInColumn[x] = index;
      }
    }
    return new Graph(vertices, edges, allowsStay, grid, List.of());
  }

  /** This graph, on a floor with these obstacles. */
  public Graph withObstacles(List<Polygon> areas) {
    return new Graph(vertices, edges, allowsStay, grid, areas);
  }

  /** The areas that the path of a move must keep clear of. They do not change the edges. */
  public List<Polygon> obstacles() {
    return obstacles;
  }

  public List<Vertex> vertices() {
    return vertices;
  }

  /** The edges as given, without stays. */
  public List<Edge> edges() {
    return edges;
  }

  /** Everything that a robot at this vertex may do next: its edges, and a stay where allowed. */
  public List<Edge> moves(int vertex) {
    return moves.get(vertex);
  }

  public boolean allowsStay() {
    return allowsStay;
  }

  public Optional<Grid> grid() {
    return Optional.ofNullable(grid);
  }

  /** The index of a vertex that the graph contains. */
  public int indexOf(String vertex) {
    Integer index = indexByName.get(vertex);
    if (index == null) {
      throw new NoSuchElementException("no vertex is called " + vertex);
    }
    return index;
  }

  @Override
  public Set<String> labels() {
    return Collections.unmodifiableSet(labels);
  }

  @Override
  public boolean contains(String place) {
    return indexByName.containsKey(place);
  }

  @Override
  public Set<String> labelsAt(String place) {
    return vertices.get(indexOf(place)).labels();
  }
}
