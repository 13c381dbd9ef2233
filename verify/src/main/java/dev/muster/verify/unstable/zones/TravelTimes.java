package dev.muster.verify.unstable.zones;

import dev.muster.plan.Plan;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The least and the most time that each step can take, in whole units of a power of ten. */
final class TravelTimes {
  private static final int MOST_DECIMALS = 12;

  /** Keeps the sums along any execution that a budget allows within a long. */
  private static final int MOST_DIGITS = 13;

  private final long[][] least;
  private final long[][] most;
  private final int decimals;
  private final boolean exact;

  TravelTimes(Scenario scenario, Plan plan) {
    BigDecimal[][] lows = scaled(scenario, plan, Deviation::low);
    BigDecimal[][] highs = scaled(scenario, plan, Deviation::high);
    List<BigDecimal> all = Stream.of(lows, highs).flatMap(Stream::of).flatMap(Stream::of).toList();
    int needed = all.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    int wholeDigits = all.stream().mapToInt(t -> t.precision() - t.scale()).max().orElse(0);
    decimals = Math.min(needed, Math.min(MOST_DECIMALS, MOST_DIGITS - wholeDigits));
    exact = decimals == needed;
    least = inUnits(lows, RoundingMode.FLOOR);
    most = inUnits(highs, RoundingMode.CEILING);
  }

  private static BigDecimal[][] scaled(
      Scenario scenario, Plan plan, ToDoubleFunction<Deviation> bound) {
    BigDecimal[][] times = new BigDecimal[plan.routes().size()][];
    for (int robot = 0; robot < times.length; robot++) {
      Deviation deviation = scenario.robots().get(robot).deviation();
      BigDecimal factor = BigDecimal.valueOf(bound.applyAsDouble(deviation));
      times[robot] =
          plan.routes().get(robot).steps().stream()
              .map(step -> BigDecimal.valueOf(step.duration()).multiply(factor))
              .map(BigDecimal::stripTrailingZeros)
              .toArray(BigDecimal[]::new);
    }
    return times;
  }

  private long[][] inUnits(BigDecimal[][] times, RoundingMode rounding) {
    ToLongFunction<BigDecimal> units =
        time -> time.setScale(decimals, rounding).unscaledValue().longValueExact();
    return Stream.of(times)
        .map(route -> Stream.of(route).mapToLong(units).toArray())
        .toArray(long[][]::new);
  }

  long least(int robot, int step) {
    return least[robot][step];
  }

  long most(int robot, int step) {
    return most[robot][step];
  }

  BigDecimal time(long units) {
    return BigDecimal.valueOf(units, decimals);
  }

  /** False if the bounds had to be rounded outward. */
  boolean isExact() {
    return exact;
  }
}
