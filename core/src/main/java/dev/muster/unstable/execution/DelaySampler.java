package dev.muster.unstable.execution;

import static java.util.Objects.requireNonNull;

import dev.muster.execution.TravelTimeModel;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Timing;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The random draws of one run. Each is computed from the seed, run, robot and step, so all
 * strategies get the same ones, and neither threads nor the order of events can change them.
 */
public final class DelaySampler {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
  private static final long WHETHER_IT_FAILS = -1;
  private static final long WHEN_IT_FAILS = -2;

  private final TravelTimeModel model;
  private final boolean drawsEachStep;
  private final long seed;
  private final Deviation[] deviations;
  private final long[] streams;
  private final PresentMove move = new PresentMove();

  public DelaySampler(Scenario scenario) {
    model = BuiltInTravelTimes.of(scenario);
    drawsEachStep = scenario.timing().draw() == Timing.Draw.PER_STEP;
    seed = scenario.simulation().seed();
    deviations = scenario.deviations().toArray(Deviation[]::new);
    streams = new long[deviations.length];
  }

  public void begin(int run) {
    long ofRun = derive(derive(0, seed), run);
    Arrays.setAll(streams, robot -> derive(ofRun, robot));
  }

  /** The factor on the time that a robot takes from this step of a plan to the next. */
  public double factor(Plan plan, int robot, long counter) {
    move.plan = plan;
    move.robot = robot;
    move.counter = counter;
    return model.factor(move);
  }

  /** If the robot fails in this run: after what share of the run's nominal length. */
  public OptionalDouble failure(int robot, double probability) {
    return unit(derive(streams[robot], WHETHER_IT_FAILS)) < probability
        ? OptionalDouble.of(unit(derive(streams[robot], WHEN_IT_FAILS)))
        : OptionalDouble.empty();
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

  /** One object serves all moves, to spare allocations. */
  private final class PresentMove implements TravelTimeModel.Move {
    private @Nullable Plan plan;
    private int robot;
    private long counter;

    @Override
    public String robot() {
      return requireNonNull(plan).routes().get(robot).robot();
    }

    @Override
    public long counter() {
      return counter;
    }

    @Override
    public Step from() {
      return requireNonNull(plan).stepAt(robot, counter);
    }

    @Override
    public Step to() {
      return requireNonNull(plan).stepAt(robot, counter + 1);
    }

    @Override
    public double low() {
      return deviations[robot].low();
    }

    @Override
    public double high() {
      return deviations[robot].high();
    }

    @Override
    public double random(int index) {
      long draw = derive(streams[robot], drawsEachStep ? counter : 0);
      return unit(index == 0 ? draw : derive(draw, index - 1L));
    }
  }
}
