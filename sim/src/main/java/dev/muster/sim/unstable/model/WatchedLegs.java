package dev.muster.sim.unstable.model;

import static java.util.Objects.requireNonNull;

import dev.muster.sim.internal.runs.PreparedPlan;
import dev.muster.unstable.motion.Bodies;
import dev.muster.unstable.motion.BodyWatch;
import dev.muster.unstable.motion.Trajectory;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hands the robots' legs to a {@link BodyWatch}. Stays in a row are one leg to it, so a parked
 * robot costs nothing until another comes near.
 */
final class WatchedLegs {
  private final BodyWatch watch;

  /** For each robot, the track on which it stands, if it does. */
  private final Bodies.@Nullable Track[] standing;

  private final Trajectory[] stays;

  WatchedLegs(BodyWatch watch, int robots) {
    this.watch = watch;
    standing = new Bodies.Track[robots];
    stays = Stream.generate(Trajectory::new).limit(robots).toArray(Trajectory[]::new);
  }

  void start(Bodies bodies) {
    watch.start(bodies);
    Arrays.fill(standing, null);
  }

  /** A robot ends its leg, and will set out from the step with this index. */
  void end(PreparedPlan plan, int robot, int nextStep, double now) {
    if (!staysOn(plan, robot, nextStep)) {
      watch.check(robot, now);
    }
  }

  void enter(PreparedPlan plan, int robot, int step, Trajectory leg) {
    if (staysOn(plan, robot, step)) {
      return;
    }
    Bodies bodies = requireNonNull(plan.bodies());
    boolean stands = !plan.steps().leaves(robot, step) && !bodies.track(robot, step).moves();
    standing[robot] = stands ? bodies.track(robot, step) : null;
    if (stands) {
      stays[robot].begin(leg.counter(), leg.time(0));
    }
    watch.enter(bodies, robot, step, stands ? stays[robot] : leg);
  }

  private boolean staysOn(PreparedPlan plan, int robot, int step) {
    return standing[robot] != null
        && standing[robot] == requireNonNull(plan.bodies()).track(robot, step);
  }
}
