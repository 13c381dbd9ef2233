package dev.muster.unstable.check;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Sweep;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Collisions in continuous worlds. Nothing says how far along its line a robot is, so from one
 * commit to the next it holds all the floor that it sweeps. Two robots collide when what they hold
 * overlaps.
 */
public final class SweptFloor {
  private final Plan plan;
  private final Sweep[][] sweeps;

  private SweptFloor(Scenario scenario, Plan plan) {
    this.plan = plan;
    this.sweeps = new Sweep[plan.routes().size()][];
    Arrays.setAll(
        sweeps, robot -> sweepsOf(robot, (ContinuousWorld) scenario.robots().get(robot).world()));
  }

  /** For a plan that has passed {@link WorldCheck}. Nothing unless all worlds are continuous. */
  public static Optional<SweptFloor> of(Scenario scenario, Plan plan) {
    return scenario.robots().stream().allMatch(robot -> robot.world() instanceof ContinuousWorld)
        ? Optional.of(new SweptFloor(scenario, plan))
        : Optional.empty();
  }

  /** Whether two robots collide when they have committed these indices of their routes. */
  public boolean collide(int robot, int step, int other, int otherStep) {
    return sweeps[robot][step].overlaps(sweeps[other][otherStep]);
  }

  /** A sentence on the earliest collision in lockstep. */
  Optional<String> firstInLockstep() {
    long earliest = Long.MAX_VALUE;
    Optional<String> sentence = Optional.empty();
    for (int robot = 0; robot < sweeps.length; robot++) {
      for (int other = robot + 1; other < sweeps.length; other++) {
        long step = firstMeeting(robot, other);
        if (step < earliest) {
          earliest = step;
          sentence =
              Optional.of(
                  "From step %s to the next, %s and %s sweep the same floor."
                      .formatted(
                          step,
                          plan.routes().get(robot).robot(),
                          plan.routes().get(other).robot()));
        }
      }
    }
    return sentence;
  }

  private long firstMeeting(int robot, int other) {
    Lasso mine = new Lasso(plan.prefix(), sweeps[robot].length);
    Lasso theirs = new Lasso(plan.prefix(), sweeps[other].length);
    long steps =
        plan.prefix() + ArithmeticUtils.lcm((long) mine.cycleLength(), theirs.cycleLength());
    for (long step = 0; step < steps; step++) {
      if (collide(robot, mine.positionOf(step), other, theirs.positionOf(step))) {
        return step;
      }
    }
    return Long.MAX_VALUE;
  }

  private Sweep[] sweepsOf(int robot, ContinuousWorld world) {
    return IntStream.range(0, plan.routes().get(robot).steps().size())
        .mapToObj(step -> world.sweep(place(robot, step), place(robot, step + 1)))
        .toArray(Sweep[]::new);
  }

  private String place(int robot, int counter) {
    return plan.stepAt(robot, counter).vertex().orElseThrow();
  }
}
