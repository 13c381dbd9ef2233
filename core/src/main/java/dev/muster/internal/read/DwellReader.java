package dev.muster.internal.read;

import dev.muster.internal.document.Fields;
import dev.muster.internal.document.Value;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import dev.muster.world.Dwell;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.Optional;

/** Reads how long robots stand still where they enter a label. */
final class DwellReader {
  private DwellReader() {}

  /** The graph with the dwell times of the world's key, if it has that. */
  static Graph addTo(Graph graph, Fields world) {
    return world
        .read(
            "dwell",
            given ->
                given.problems().readAll(given.entries().values(), entry -> read(entry, graph)))
        .map(read -> graph.withDwells(read.stream().flatMap(Optional::stream).toList()))
        .orElse(graph);
  }

  private static Optional<Dwell> read(Value entry, Graph graph) {
    String label = entry.key().name();
    if (!graph.labels().contains(label)) {
      throw entry
          .key()
          .error(
              "no vertex has the label " + Words.quote(label),
              label.equals(Graph.GOAL)
                  ? "A robot's own goal has no dwell time. Give those places a label of the world."
                  : Suggestions.advice(label, graph.labels()));
    }
    double time = entry.nonNegativeNumber();
    if (time == 0) {
      return Optional.empty();
    }
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      Vertex place = graph.vertices().get(vertex);
      if (place.labels().contains(label)
          && graph.moves(vertex).stream().noneMatch(move -> move.to() == move.from())) {
        throw entry.error(
            "no robot may stay at " + place.name() + ", which has the label " + Words.quote(label),
            "Allow stays, or give that vertex an edge to itself.");
      }
    }
    return Optional.of(new Dwell(label, time));
  }
}
