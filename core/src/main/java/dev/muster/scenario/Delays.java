package dev.muster.scenario;

import java.util.List;
import java.util.Optional;

/**
 * What holds robots up besides their deviations.
 *
 * @param stalls those of the robots that have none of their own
 * @param scripted the standstills of every run
 * @param zones where a move enters several, the first that has a deviation, or stalls, gives them
 */
public record Delays(Stalls stalls, List<Standstill> scripted, List<SlowZone> zones) {
  public static final Delays NONE = new Delays(Stalls.NONE, List.of(), List.of());

  /** From this time on, a robot stands still for a while, wherever it then is. */
  public record Standstill(String robot, double time, double duration) {}

  /**
   * What replaces a robot's own deviation or stalls on each move that ends at a place with a label.
   */
  public record SlowZone(String label, Optional<Deviation> deviation, Optional<Stalls> stalls) {}

  public Delays {
    scripted = List.copyOf(scripted);
    zones = List.copyOf(zones);
  }
}
