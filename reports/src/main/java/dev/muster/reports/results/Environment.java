package dev.muster.reports.results;

import dev.muster.planning.PlannedStrategy;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The only part of the results that differs between two campaigns of one scenario and seed.
 *
 * @param version Muster's
 * @param planningSeconds by strategy
 */
public record Environment(
    String version,
    String java,
    String system,
    int processors,
    Map<String, Double> planningSeconds) {
  public Environment {
    planningSeconds = Collections.unmodifiableMap(new LinkedHashMap<>(planningSeconds));
  }

  static Environment of(List<PlannedStrategy> strategies) {
    Map<String, Double> seconds = new LinkedHashMap<>();
    strategies.forEach(strategy -> seconds.put(strategy.name(), strategy.planningSeconds()));
    return new Environment(
        Objects.requireNonNullElse(
            Environment.class.getPackage().getImplementationVersion(), "unpackaged"),
        Runtime.version().toString(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        seconds);
  }
}
