package dev.muster.scenario;

import dev.muster.error.Location;
import java.util.List;
import java.util.function.Function;

/**
 * The text that a scenario was read from, for error messages and for reproducing results.
 *
 * @param file the file's name as the user gave it
 * @param overrides the {@code key.path=value} changes applied to the text
 * @param locator finds a key path such as {@code planner.tau}, or the nearest key around it
 */
public record Origin(
    String file, String text, List<String> overrides, Function<String, Location> locator) {
  public Origin {
    overrides = List.copyOf(overrides);
  }
}
