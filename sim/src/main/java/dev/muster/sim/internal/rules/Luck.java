package dev.muster.sim.internal.rules;

import dev.muster.scenario.Deviation;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Timing;
import java.util.OptionalDouble;

/**
 * The random numbers of one run. Each is a hash of seed, run, robot and step, so strategies meet
 * the same luck, and neither threads nor the order of events change a result.
 */
public final class Luck {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
  private static final long WHETHER_IT_FAILS = -1;
  private static final long WHEN_IT_FAILS = -2;
  private static final double RANGE_IN_STANDARD_DEVIATIONS = 4;
  private static final double PERT_WEIGHT = 4;

  private final Timing.Distribution distribution;
  private final boolean drawsEachStep;
  private final long seed;
  private final Deviation[] deviations;
  private final long[] streams;

  public Luck(Scenario scenario) {
    distribution = scenario.timing().distribution();
    drawsEachStep = scenario.timing().draw() == Timing.Draw.PER_STEP;
    seed = scenario.simulation().seed();
    deviations = scenario.robots().stream().map(Robot::deviation).toArray(Deviation[]::new);
    streams = new long[deviations.length];
  }

  public void begin(int run) {
    long ofRun = derive(derive(0, seed), run);
    for (int robot = 0; robot < streams.length; robot++) {
      streams[robot] = derive(ofRun, robot);
    }
  }

  /** The factor on the time that a robot takes from this step to the next. */
  public double factor(int robot, long counter) {
    double low = deviations[robot].low();
    double range = deviations[robot].high() - low;
    if (range == 0) {
      return 1;
    }
    long draw = derive(streams[robot], drawsEachStep ? counter : 0);
    double share =
        switch (distribution) {
          case UNIFORM -> unit(draw);
          case EXTREMES -> draw < 0 ? 0 : 1;
          case TRIANGULAR -> triangular(unit(draw), (1 - low) / range);
          case NORMAL, BETA -> byRejection(draw, (1 - low) / range);
        };
    return low + range * share;
  }

  /** If the robot fails in this run: after what share of the run's nominal length. */
  public OptionalDouble failure(int robot, double probability) {
    return unit(derive(streams[robot], WHETHER_IT_FAILS)) < probability
        ? OptionalDouble.of(unit(derive(streams[robot], WHEN_IT_FAILS)))
        : OptionalDouble.empty();
  }

  private static double triangular(double quantile, double peak) {
    return quantile < peak
        ? Math.sqrt(quantile * peak)
        : 1 - Math.sqrt((1 - quantile) * (1 - peak));
  }

  private double byRejection(long draw, double peak) {
    for (long attempt = 0; ; attempt += 2) {
      double share = unit(derive(draw, attempt));
      if (unit(derive(draw, attempt + 1)) < densityRelativeToPeak(share, peak)) {
        return share;
      }
    }
  }

  /** StrictMath, because Math may differ in the last bit from one processor to the next. */
  private double densityRelativeToPeak(double share, double peak) {
    if (distribution == Timing.Distribution.NORMAL) {
      double deviations = (share - peak) * RANGE_IN_STANDARD_DEVIATIONS;
      return StrictMath.exp(-deviations * deviations / 2);
    }
    return StrictMath.pow(share / peak, PERT_WEIGHT * peak)
        * StrictMath.pow((1 - share) / (1 - peak), PERT_WEIGHT * (1 - peak));
  }

  /** Output number {@code index} of the SplitMix64 generator with this seed. */
  private static long derive(long seed, long index) {
    long mixed = seed + (index + 1) * GOLDEN_GAMMA;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  private static double unit(long bits) {
    return (double) (bits >>> 11) * 0x1.0p-53;
  }
}
