package dev.muster.world;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * A place. Vertices of the same name are the same place in every robot's world.
 *
 * @param polygon the area that the place covers, where it is more than a point
 */
public record Vertex(
    String name, Set<String> labels, Optional<Point> position, Optional<Polygon> polygon) {
  public Vertex {
    labels = labels.isEmpty() ? Set.of() : Collections.unmodifiableSet(new LinkedHashSet<>(labels));
  }

  public Vertex(String name, Set<String> labels, Optional<Point> position) {
    this(name, labels, position, Optional.empty());
  }
}
