package dev.muster.world;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** A place. Vertices of the same name are the same place in every robot's world. */
public record Vertex(String name, Set<String> labels, Optional<Point> position) {
  public Vertex {
    labels = Collections.unmodifiableSet(new LinkedHashSet<>(labels));
  }
}
