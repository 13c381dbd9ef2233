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
 * longest time that divides every travel time, read to twelve decimals, or to eleven digits of the
 * shortest.
 */
record Clock(BigInteger tick, int decimals) {
  private static final int FEWEST_DECIMALS = 12;
  private static final int FEWEST_DIGITS = 11;

  /** Leaves room to add up the travel times of a very long cycle. */
  private static final int MOST_BITS = 50;

  static Clock of(Scenario scenario) {
    double[] times =
        scenario.robots().stream()
            .map(Robot::graph)
            .distinct()
            .flatMapToDouble(Clock::travelTimes)
            .distinct()
            .sorted()
            .toArray();
    int leadingZeros = times.length == 0 ? 0 : -1 - (int) Math.floor(Math.log10(times[0]));
    int decimals = Math.max(FEWEST_DECIMALS, leadingZeros + FEWEST_DIGITS);
    BigInteger tick =
        Arrays.stream(times)
            .mapToObj(time -> scaled(time, decimals))
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    for (double time : times) {
      if (scaled(time, decimals).divide(tick).bitLength() > MOST_BITS) {
        throw scenario.error(
            "world",
            "the travel time " + time + " cannot be counted in one unit with the others",
            "Round the travel times to a few significant digits.");
      }
    }
    return new Clock(tick.max(BigInteger.ONE), decimals);
  }

  private static DoubleStream travelTimes(Graph graph) {
    DoubleStream stay = graph.allowsStay() ? DoubleStream.of(Graph.STAY_TIME) : DoubleStream.of();
    return DoubleStream.concat(stay, graph.edges().stream().mapToDouble(Edge::time));
  }

  private static BigInteger scaled(double time, int decimals) {
    return BigDecimal.valueOf(time).setScale(decimals, RoundingMode.HALF_UP).unscaledValue();
  }

  long ticks(double travelTime) {
    return scaled(travelTime, decimals).divide(tick).longValueExact();
  }

  double time(long ticks) {
    return new BigDecimal(tick.multiply(BigInteger.valueOf(ticks)), decimals).doubleValue();
  }
}
