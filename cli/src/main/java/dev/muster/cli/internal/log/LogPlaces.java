package dev.muster.cli.internal.log;

import dev.muster.error.Problem;
import dev.muster.internal.check.Places;
import dev.muster.internal.text.Words;
import dev.muster.world.Graph;
import dev.muster.world.Point;
import dev.muster.world.Vertex;
import java.util.IdentityHashMap;

/** Finds the vertex that a row of positions means. */
final class LogPlaces {
  /** For a robot that is at no vertex. */
  static final int NOWHERE = -1;

  private final IdentityHashMap<Graph, NearestVertex> finders = new IdentityHashMap<>();

  int named(LogRow row, Graph graph) {
    if (!row.columns().has(LogField.AT)) {
      throw LogRow.error(row.line(), "this row has no position", LogForm.POSITIONS.advice());
    }
    String written = row.text(LogField.AT);
    if (written.isEmpty()) {
      return NOWHERE;
    }
    String place = Places.canonical(graph, written);
    if (!graph.contains(place)) {
      Problem why = Places.whyAbsent(graph, place);
      throw row.error(LogField.AT, why.cause(), why.advice());
    }
    return graph.indexOf(place);
  }

  int ofPose(LogRow row, Graph graph) {
    Point pose = new Point(coordinate(row, LogField.X), coordinate(row, LogField.Y));
    NearestVertex finder = finders.computeIfAbsent(graph, world -> finderFor(row, world));
    if (!finder.covers(pose)) {
      throw row.error(
          LogField.X,
          "this pose is far outside the world, whose vertices lie " + finder.extent(),
          "Give poses in the unit and the frame of the vertices' positions.");
    }
    return finder.to(pose);
  }

  private static NearestVertex finderFor(LogRow row, Graph graph) {
    for (Vertex vertex : graph.vertices()) {
      if (vertex.position().isEmpty()) {
        throw row.error(
            LogField.X,
            "a pose cannot be placed, since the vertex %s has no position"
                .formatted(Words.quote(vertex.name())),
            "Give every vertex a position, or log the vertices' names in a column \"at\".");
      }
    }
    return new NearestVertex(graph);
  }

  private static double coordinate(LogRow row, LogField field) {
    String text = row.number(field);
    if (!LogTimes.NUMBER.matcher(text).matches()) {
      throw row.error(
          field,
          Words.quote(row.text(field)) + " is no coordinate",
          "Write a number for both x and y.");
    }
    return Double.parseDouble(text);
  }
}
