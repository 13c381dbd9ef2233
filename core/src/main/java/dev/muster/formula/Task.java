package dev.muster.formula;

import dev.muster.unstable.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A task of Capability Temporal Logic: from now until {@code duration} has passed, both ends
 * included, every vertex with the label holds the robots of every demand.
 */
public record Task(double duration, Label label, List<Demand> demands) implements Formula {
  /** At least {@code minimum} robots with a capability. One robot may serve several demands. */
  public record Demand(Group capability, int minimum) {
    @Override
    public String toString() {
      return "(" + Label.quoteIfNeeded(capability.name()) + ", " + minimum + ")";
    }
  }

  public Task {
    if (!(duration >= 0 && Double.isFinite(duration)) || demands.isEmpty()) {
      throw new IllegalArgumentException("a task needs a duration of 0 or more, and a demand");
    }
    demands = List.copyOf(demands);
  }

  @Override
  public String toString() {
    String listed = demands.stream().map(Demand::toString).collect(Collectors.joining(", "));
    return "T(" + Numbers.exact(duration) + ", " + label + ", {" + listed + "})";
  }
}
