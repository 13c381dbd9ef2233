package dev.muster.sim.internal.log;

import dev.muster.execution.TravelTimeModel;
import dev.muster.plan.Step;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Timing;
import dev.muster.unstable.execution.BuiltInTravelTimes;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Finds the built-in distribution that some factors follow, by a Kolmogorov–Smirnov test. */
final class FactorShape {
  private static final int DRAWS = 20_000;

  /** The test's critical value at 1%. */
  private static final double CRITICAL = 1.63;

  /** Bounds taken from a sample lie a little inside the true ones. */
  private static final double ROOM_FOR_BOUNDS = 0.015;

  private static final double ROOM_FOR_MEAN = 0.003;

  private record RandomMove(double low, double high, SplittableRandom draws)
      implements TravelTimeModel.Move {
    @Override
    public String robot() {
      return "";
    }

    @Override
    public long counter() {
      return 0;
    }

    @Override
    public Step from() {
      return Step.at("from", 1);
    }

    @Override
    public Step to() {
      return Step.at("to", 1);
    }

    @Override
    public double random(int index) {
      return draws.nextDouble();
    }
  }

  private FactorShape() {}

  /** For ascending, {@link #rounded} factors; nothing if every distribution differs too much. */
  static Optional<Timing.Distribution> of(double[] factors, Deviation bounds) {
    double mean = Arrays.stream(factors).average().orElseThrow();
    double noise = Math.sqrt(1.0 / factors.length + 1.0 / DRAWS);
    Optional<Timing.Distribution> best = Optional.empty();
    double least = CRITICAL * noise + ROOM_FOR_BOUNDS;
    for (Timing.Distribution distribution : Timing.Distribution.values()) {
      TravelTimeModel model = new BuiltInTravelTimes(distribution);
      RandomMove move = new RandomMove(bounds.low(), bounds.high(), new SplittableRandom(1));
      double[] draws =
          DoubleStream.generate(() -> rounded(model.factor(move))).limit(DRAWS).sorted().toArray();
      double distance = distance(factors, draws);
      double bias = Math.abs(Arrays.stream(draws).average().orElseThrow() - mean);
      if (distance < least
          && bias <= 3 * noise * Math.sqrt(variance(factors)) + ROOM_FOR_MEAN * mean) {
        least = distance;
        best = Optional.of(distribution);
      }
    }
    return best;
  }

  /** So that the rounding of logged times does not part equal factors. */
  static double rounded(double factor) {
    return Math.max(1, Math.rint(factor * 1e6)) / 1e6;
  }

  static double variance(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
        / Math.max(1, values.length - 1);
  }

  private static double distance(double[] one, double[] other) {
    double greatest = 0;
    int i = 0;
    int j = 0;
    while (i < one.length && j < other.length) {
      double value = Math.min(one[i], other[j]);
      while (i < one.length && one[i] == value) {
        i++;
      }
      while (j < other.length && other[j] == value) {
        j++;
      }
      greatest = Math.max(greatest, Math.abs((double) i / one.length - (double) j / other.length));
    }
    return greatest;
  }
}
