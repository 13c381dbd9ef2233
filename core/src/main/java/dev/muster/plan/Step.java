package dev.muster.plan;

import java.util.List;
import java.util.Optional;

/**
 * One step of a route.
 *
 * @param duration the nominal time to the next step
 * @param slack the time that the timetable allows for this step on top of its duration
 * @param waits what must hold before the robot commits this step, under the waits execution
 * @param control the command of the edge that starts here; may be empty
 * @param path the way to the next step; empty for a straight line
 * @param holds where it waits on that way, under the waits execution
 * @param taskRobots 0, or how many robots the task takes that is done at this step. Under the
 *     timetable execution such a step is committed on a tick, once that many have come.
 */
public record Step(
    Position position,
    double duration,
    double slack,
    List<Wait> waits,
    String control,
    List<Waypoint> path,
    List<Hold> holds,
    int taskRobots) {
  public Step {
    waits = List.copyOf(waits);
    path = List.copyOf(path);
    holds = List.copyOf(holds);
  }

  public Step(
      Position position,
      double duration,
      double slack,
      List<Wait> waits,
      String control,
      List<Waypoint> path) {
    this(position, duration, slack, waits, control, path, List.of());
  }

  public Step(
      Position position,
      double duration,
      double slack,
      List<Wait> waits,
      String control,
      List<Waypoint> path,
      List<Hold> holds) {
    this(position, duration, slack, waits, control, path, holds, 0);
  }

  public static Step at(String vertex, double duration) {
    return new Step(new Position.At(vertex), duration, 0, List.of(), "", List.of());
  }

  public static Step between(String from, String to, double elapsed, double duration) {
    return new Step(new Position.Between(from, to, elapsed), duration, 0, List.of(), "", List.of());
  }

  public Step withWaits(List<Wait> newWaits) {
    return new Step(position, duration, slack, newWaits, control, path, holds, taskRobots);
  }

  public Step withHolds(List<Hold> newHolds) {
    return new Step(position, duration, slack, waits, control, path, newHolds, taskRobots);
  }

  public Step withControl(String newControl) {
    return new Step(position, duration, slack, waits, newControl, path, holds, taskRobots);
  }

  public Step withSlack(double newSlack) {
    return new Step(position, duration, newSlack, waits, control, path, holds, taskRobots);
  }

  public Step withPath(List<Waypoint> newPath) {
    return new Step(position, duration, slack, waits, control, newPath, holds, taskRobots);
  }

  public Step withTaskRobots(int robots) {
    return new Step(position, duration, slack, waits, control, path, holds, robots);
  }

  /** The vertex, unless the step lies on an edge. */
  public Optional<String> vertex() {
    return position instanceof Position.At at ? Optional.of(at.vertex()) : Optional.empty();
  }
}
