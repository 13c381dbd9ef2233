package dev.muster.sim.internal.log;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * How to read a log's times.
 *
 * @param tolerance rows this near to each other are one instant; in the plan's unit
 * @param timeScale what the log's times are multiplied by, if the user says
 */
public record LogOptions(double tolerance, Optional<BigDecimal> timeScale) {
  public static final LogOptions EXACT = new LogOptions(0, Optional.empty());

  /** A length of the log's time in the plan's unit. */
  double scaled(BigDecimal length) {
    return timeScale.map(length::multiply).orElse(length).doubleValue();
  }

  LogOptions withTolerance(double other) {
    return new LogOptions(other, timeScale);
  }
}
