package dev.muster.gui.internal;

import dev.muster.scenario.Scenario;
import dev.muster.sim.unstable.model.PreparedStrategy;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What there is to watch.
 *
 * @param strategies the names to choose from
 * @param preparation plans for a strategy; it may take long, and is called on several threads
 * @param latestNotice what a planner said last, to show while the user waits
 */
public record Programme(
    Scenario scenario,
    List<String> strategies,
    Function<String, PreparedStrategy> preparation,
    Supplier<String> latestNotice) {
  public Programme {
    strategies = List.copyOf(strategies);
  }
}
