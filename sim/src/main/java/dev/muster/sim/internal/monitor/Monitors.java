package dev.muster.sim.internal.monitor;

import dev.muster.planning.Measurement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What all runs share in monitoring some requirements. Safe for use by several threads. */
public interface Monitors {
  /**
   * A monitor that can watch many runs in turn.
   *
   * @param charts where to draw, if someone looks at the runs
   */
  Monitor newMonitor(Optional<Measurement.Charts> charts);

  /** For timed requirements: the last tick that any of them looks at. */
  default OptionalInt lastTick() {
    return OptionalInt.empty();
  }

  default List<Measurement.Figure> figures() {
    return List.of();
  }
}
