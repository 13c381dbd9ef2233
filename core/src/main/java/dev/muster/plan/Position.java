package dev.muster.plan;

/** Where a robot is at one step of its route. */
public sealed interface Position {
  /** At a vertex, showing its labels. */
  record At(String vertex) implements Position {
    @Override
    public String toString() {
      return vertex;
    }
  }

  /** On an edge, {@code elapsed} nominal time after leaving {@code from}, showing no labels. */
  record Between(String from, String to, double elapsed) implements Position {
    @Override
    public String toString() {
      return from + " -> " + to;
    }
  }
}
