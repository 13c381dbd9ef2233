package dev.muster.world;

import java.util.List;

/**
 * The states with {@code normal · state <= offset}, scaled so that the normal has length 1.
 *
 * @param normal at least two weights; state variables beyond them do not matter
 */
public record HalfSpace(List<Double> normal, double offset) {
  public HalfSpace {
    double length = Math.sqrt(normal.stream().mapToDouble(weight -> weight * weight).sum());
    if (normal.size() < 2 || length == 0) {
      throw new IllegalArgumentException("not a normal: " + normal);
    }
    normal = normal.stream().map(weight -> weight / length + 0.0).toList();
    offset /= length;
  }

  /** How far the state is outside. Inside, that is negative. */
  public double excess(double... state) {
    return LinearDynamics.dot(normal, state) - offset;
  }

  /** The other side of the same boundary. */
  public HalfSpace opposite() {
    return new HalfSpace(normal.stream().map(weight -> -weight).toList(), -offset);
  }

  /** Whether it depends on x and y alone. */
  public boolean isOnFloor() {
    return normal.stream().skip(2).allMatch(weight -> weight == 0);
  }
}
