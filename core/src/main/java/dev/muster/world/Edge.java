package dev.muster.world;

/**
 * A move in one direction, between two indices into {@link Graph#vertices()}.
 *
 * @param time the nominal travel time
 * @param control the robot's own command for this move, carried into plans; may be empty
 */
public record Edge(int from, int to, double time, String control) {
  public Edge(int from, int to, double time) {
    this(from, to, time, "");
  }
}
