package dev.muster.unstable.execution;

import static java.util.Objects.requireNonNull;

import dev.muster.execution.TravelTimeModel;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Stalls;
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

  private static final long STALLS = -3;
  private static final long MESSAGES = -4;

  private final TravelTimeModel model;
  private final TravelTimeModel inZones;
  private final boolean drawsEachStep;
  private final long seed;

  private final long[] streams;
  private final PresentMove move = new PresentMove();

  public DelaySampler(Scenario scenario) {
    model = BuiltInTravelTimes.of(scenario);
    drawsEachStep = scenario.timing().draw() == Timing.Draw.PER_STEP;
    seed = scenario.simulation().seed();
    inZones =
        model instanceof MeasuredFactors
            ? new BuiltInTravelTimes(scenario.timing().distribution())
            : model;
    streams = new long[scenario.robots().size()];
  }

  public void begin(int run) {
    long ofRun = derive(derive(0, seed), run);
    Arrays.setAll(streams, robot -> derive(ofRun, robot));
  }

  /**
   * The factor on the time that a robot takes from a step, which has this index and counter, to the
   * next.
   */
  public double factor(MoveConditions plan, int robot, int step, long counter) {
    MoveConditions.Conditions conditions = plan.of(robot, step);
    move.plan = plan.plan();
    move.robot = robot;
    move.counter = counter;
    move.low = conditions.deviation().low();
    move.high = conditions.deviation().high();
    return (conditions.zoned() ? inZones : model).factor(move);
  }

  /** How long it stands still before it sets out; mostly 0. */
  public double stall(MoveConditions plan, int robot, int step, long counter) {
    Stalls stalls = plan.of(robot, step).stalls();
    if (stalls.probability() == 0) {
      return 0;
    }
    long draw = derive(derive(streams[robot], STALLS), counter);
    return unit(draw) < stalls.probability()
        ? stalls.duration().low() + stalls.duration().width() * unit(derive(draw, 0))
        : 0;
  }

  /** A draw from [0, 1) for one of the messages that concern a robot's step. */
  public double message(int robot, long step, long which) {
    return unit(derive(derive(derive(streams[robot], MESSAGES), step), which));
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
    private double low;
    private double high;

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
      return low;
    }

    @Override
    public double high() {
      return high;
    }

    @Override
    public double random(int index) {
      long draw = derive(streams[robot], drawsEachStep ? counter : 0);
      return unit(index == 0 ? draw : derive(draw, index - 1L));
    }
  }
}
