package dev.muster.planner.internal.optimal;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Counts time in whole ticks, so that robots that arrive together are seen to. A tick is the
 * longest time that divides every travel time, read to twelve decimals.
 */
final class Clock {
  private static final int DECIMALS = 12;

  /** Leaves room to add up the travel times of a very long cycle. */
  private static final int MOST_BITS = 50;

  private final BigInteger tick;

  private Clock(BigInteger tick) {
    this.tick = tick;
  }

  static Clock of(Scenario scenario) {
    double[] times =
        scenario.robots().stream()
            .map(Robot::graph)
            .distinct()
            .flatMapToDouble(Clock::travelTimes)
            .distinct()
            .sorted()
            .toArray();
    BigInteger tick =
        Arrays.stream(times).mapToObj(Clock::scaled).reduce(BigInteger.ZERO, BigInteger::gcd);
    for (double time : times) {
      if (scaled(time).signum() == 0 || scaled(time).divide(tick).bitLength() > MOST_BITS) {
        throw scenario.error(
            "world",
            "the travel time " + time + " cannot be counted in one unit with the others",
            "Round the travel times to a few significant digits.");
      }
    }
    return new Clock(tick.max(BigInteger.ONE));
  }

  private static DoubleStream travelTimes(Graph graph) {
    DoubleStream stay = graph.allowsStay() ? DoubleStream.of(Graph.STAY_TIME) : DoubleStream.of();
    return DoubleStream.concat(stay, graph.edges().stream().mapToDouble(Edge::time));
  }

  private static BigInteger scaled(double time) {
    return BigDecimal.valueOf(time).setScale(DECIMALS, RoundingMode.HALF_UP).unscaledValue();
  }

  long ticks(double travelTime) {
    return scaled(travelTime).divide(tick).longValueExact();
  }

  double time(long ticks) {
    return new BigDecimal(tick.multiply(BigInteger.valueOf(ticks)), DECIMALS).doubleValue();
  }
}
