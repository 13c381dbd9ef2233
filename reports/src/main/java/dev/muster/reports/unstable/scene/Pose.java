package dev.muster.reports.unstable.scene;

import dev.muster.world.Point;

/**
 * Where and how large to draw a robot.
 *
 * @param robot an index into the scenario's robots
 */
public record Pose(int robot, Point point, double radius, Activity activity) {
  /** A robot waits at a hold, or at a step that it may not yet commit. */
  public enum Activity {
    TRAVELLING,
    WAITING,
    STALLED
  }
}
