package dev.muster.world;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a graph at one speed. Times at another speed are worked out when first asked for.
 */
final class Moves {
  private final List<Edge> given;
  private final List<List<Edge>> givenByVertex;
  private final boolean allowsStay;
  private final double speed;

  // Threads may race for an entry: they write equal, immutable lists.
  private final List<@Nullable List<Edge>> byVertex;

  Moves(int vertices, List<Edge> edges, boolean allowsStay) {
    this(List.copyOf(edges), byVertex(vertices, edges, allowsStay), allowsStay, 1);
  }

  private Moves(
      List<Edge> given, List<List<Edge>> givenByVertex, boolean allowsStay, double speed) {
    this.given = given;
    this.givenByVertex = givenByVertex;
    this.allowsStay = allowsStay;
    this.speed = speed;
    this.byVertex =
        new ArrayList<>(Collections.nCopies(speed == 1 ? 0 : givenByVertex.size(), null));
  }

  private static List<List<Edge>> byVertex(int vertices, List<Edge> edges, boolean allowsStay) {
    List<List<Edge>> outgoing = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      outgoing.add(
          new ArrayList<>(
              allowsStay ? List.of(new Edge(vertex, vertex, Graph.STAY_TIME)) : List.of()));
    }
    for (Edge edge : edges) {
      Objects.checkIndex(edge.to(), vertices);
      requireTime(edge);
      outgoing.get(edge.from()).add(edge);
    }
    return outgoing.stream().map(List::copyOf).toList();
  }

  private static void requireTime(Edge edge) {
    if (!(edge.time() > 0) || Double.isInfinite(edge.time())) {
      throw new IllegalArgumentException("an edge needs a positive, finite time: " + edge);
    }
  }

  Moves at(double otherSpeed) {
    if (!(otherSpeed > 0 && Double.isFinite(otherSpeed))) {
      throw new IllegalArgumentException("a speed must be positive and finite: " + otherSpeed);
    }
    Moves moves = new Moves(given, givenByVertex, allowsStay, otherSpeed);
    moves.edges().forEach(Moves::requireTime);
    return moves;
  }

  double speed() {
    return speed;
  }

  boolean allowsStay() {
    return allowsStay;
  }

  List<Edge> edges() {
    return speed == 1 ? given : new ListView<>(given.size(), index -> scaled(given.get(index)));
  }

  List<Edge> from(int vertex) {
    if (speed == 1) {
      return givenByVertex.get(vertex);
    }
    List<Edge> moves = byVertex.get(vertex);
    if (moves == null) {
      Edge[] scaled = givenByVertex.get(vertex).toArray(Edge[]::new);
      for (int move = allowsStay ? 1 : 0; move < scaled.length; move++) {
        scaled[move] = scaled(scaled[move]);
      }
      moves = List.of(scaled);
      byVertex.set(vertex, moves);
    }
    return moves;
  }

  private Edge scaled(Edge edge) {
    return new Edge(edge.from(), edge.to(), edge.time() / speed, edge.control());
  }
}
