package dev.muster.formula;

/** Holds when at least {@code minimum} robots of the group satisfy the inner formula. */
public record Count(Formula inner, Group group, int minimum) implements Formula {
  @Override
  public String toString() {
    String among = group.isTeam() ? "" : Label.quoteIfNeeded(group.name()) + ", ";
    return "[" + inner + ", " + among + minimum + "]";
  }
}
