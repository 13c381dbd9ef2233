package dev.muster.internal.read;

import dev.muster.internal.document.Fields;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Point;
import dev.muster.world.Polygon;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a world of vertices and edges. */
final class GraphReader {
  static final List<String> VERTEX_KEYS = List.of("labels", "at", "polygon");
  static final List<String> EDGE_KEYS = List.of("from", "to", "time", "control");

  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<String, Integer> indexByName = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final boolean directed;
  private final boolean infersVertices;

  private GraphReader(Fields world) {
    this.directed = world.read("directed", Value::flag).orElse(false);
    this.infersVertices = !world.has("vertices");
  }

  static Graph read(Fields world, boolean allowsStay) {
    GraphReader reader = new GraphReader(world);
    Problems problems = world.whole().problems();
    boolean labelsKnown = world.find("vertices").map(reader::readVertices).orElse(true);
    for (Value edge : world.find("edges").map(Value::items).orElse(List.of())) {
      problems.check(() -> reader.readEdge(edge));
    }
    List<Polygon> obstacles =
        world.read("obstacles", list -> list.each(GraphReader::polygon)).orElse(List.of());
    if (!labelsKnown) {
      throw Problems.alreadyReported();
    }
    if (reader.vertices.isEmpty()) {
      problems.stopIfAny();
      throw world.whole().error("the world has no vertex", "Add some, as in vertices: [a, b]");
    }
    return new Graph(reader.vertices, reader.edges, allowsStay).withObstacles(obstacles);
  }

  /** Returns whether the labels of all of them could be read. */
  private boolean readVertices(Value listed) {
    if (listed.isList()) {
      listed.each(Value::placeName).forEach(this::ensureVertex);
      return true;
    }
    boolean labelsKnown = true;
    for (Map.Entry<String, Value> entry : listed.entries().entrySet()) {
      Optional<Vertex> vertex =
          listed.problems().attempt(() -> vertex(entry.getKey(), entry.getValue()));
      labelsKnown &= vertex.isPresent();
      add(vertex.orElseGet(() -> bare(entry.getKey())));
    }
    return labelsKnown;
  }

  private static Vertex vertex(String name, Value value) {
    Fields fields = value.fields(VERTEX_KEYS);
    Optional<Point> position = fields.read("at", GraphReader::point);
    Optional<Polygon> polygon = fields.read("polygon", GraphReader::polygon);
    return new Vertex(
        name, fields.find("labels").map(Names::read).orElse(Set.of()), position, polygon);
  }

  private static Vertex bare(String name) {
    return new Vertex(name, Set.of(), Optional.empty());
  }

  private static Point point(Value value) {
    List<Value> coordinates = value.items(2, 2, "[x, y]");
    return new Point(coordinates.get(0).number(), coordinates.get(1).number());
  }

  private static Polygon polygon(Value value) {
    List<Point> corners = value.each(GraphReader::point);
    if (corners.size() < Polygon.FEWEST_CORNERS) {
      throw value.error(
          "this polygon has " + Words.count(corners.size(), "corner"),
          "Give three or more, as in [[0, 0], [2, 0], [1, 1]].");
    }
    return new Polygon(corners);
  }

  private void readEdge(Value value) {
    if (value.isMapping()) {
      Fields fields = value.fields(EDGE_KEYS);
      addEdge(
          fields.require("from", "a"),
          fields.require("to", "b"),
          fields.find("time"),
          fields.read("control", Value::text).orElse(""));
    } else {
      List<Value> parts = value.items(2, 3, "[from, to] or [from, to, time]");
      addEdge(parts.get(0), parts.get(1), parts.stream().skip(2).findFirst(), "");
    }
  }

  private void addEdge(Value start, Value end, Optional<Value> timeValue, String control) {
    Optional<Integer> from = start.problems().attempt(() -> indexOf(start));
    Optional<Integer> to = start.problems().attempt(() -> indexOf(end));
    double time = timeValue.map(Value::positiveNumber).orElse(1.0);
    if (from.isPresent() && to.isPresent()) {
      edges.add(new Edge(from.get(), to.get(), time, control));
      if (!directed && !from.equals(to)) {
        edges.add(new Edge(to.get(), from.get(), time, control));
      }
    }
  }

  private int indexOf(Value value) {
    String name = value.placeName();
    if (infersVertices) {
      ensureVertex(name);
    }
    Integer index = indexByName.get(name);
    if (index == null) {
      throw value.error(
          "no vertex is called " + Words.quote(name),
          Suggestions.advice(name, indexByName.keySet()));
    }
    return index;
  }

  private void ensureVertex(String name) {
    if (!indexByName.containsKey(name)) {
      add(bare(name));
    }
  }

  private void add(Vertex vertex) {
    indexByName.put(vertex.name(), vertices.size());
    vertices.add(vertex);
  }
}
