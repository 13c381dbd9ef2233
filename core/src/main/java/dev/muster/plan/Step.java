package dev.muster.plan;

import java.util.List;
import java.util.Optional;

/**
 * One step of a route.
 *
 * @param duration the nominal time to the next step
 * @param waits what must hold before the robot commits this step, under the waits execution
 * @param control the command of the edge that starts here; may be empty
 */
public record Step(Position position, double duration, List<Wait> waits, String control) {
  public Step {
    waits = List.copyOf(waits);
  }

  public static Step at(String vertex, double duration) {
    return new Step(new Position.At(vertex), duration, List.of(), "");
  }

  public static Step between(String from, String to, double elapsed, double duration) {
    return new Step(new Position.Between(from, to, elapsed), duration, List.of(), "");
  }

  public Step withWaits(List<Wait> newWaits) {
    return new Step(position, duration, newWaits, control);
  }

  public Step withControl(String newControl) {
    return new Step(position, duration, waits, newControl);
  }

  /** The vertex, unless the step lies on an edge. */
  public Optional<String> vertex() {
    return position instanceof Position.At at ? Optional.of(at.vertex()) : Optional.empty();
  }
}
