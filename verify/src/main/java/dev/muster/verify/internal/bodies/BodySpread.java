package dev.muster.verify.internal.bodies;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.motion.Bodies;
import dev.muster.unstable.motion.PassingOrder;
import dev.muster.unstable.motion.UndrivableException;
import dev.muster.unstable.text.Words;
import dev.muster.verify.internal.synthesis.Overlap;
import dev.muster.verify.result.Commit;
import dev.muster.verify.result.Finding;
import dev.muster.verify.result.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The largest spread at which bodies cannot overlap. Robots whose counters are that near may be
 * anywhere on their ways, so two ways that share floor must lie further apart in the plan. At a
 * spread of 0 the robots have the holds that the lockstep execution gives them.
 */
public final class BodySpread {
  private BodySpread() {}

  public static Tolerance tolerance(Scenario scenario, Plan plan, Runnable checkDeadline) {
    Bodies bodies = new Bodies(scenario, plan);
    Optional<Crossing> nearest = nearest(bodies, checkDeadline);
    if (nearest.isEmpty()) {
      return new Tolerance.Unlimited();
    }
    Crossing crossing = nearest.get();
    int gap = crossing.step() - crossing.otherStep();
    if (gap > 0) {
      return new Tolerance.Exactly(gap - 1, enact(bodies, crossing, ""));
    }
    try {
      PassingOrder unused = new PassingOrder(bodies);
      return new Tolerance.Exactly(
          0,
          enact(
              bodies,
              crossing,
              " The executions lockstep and bounded prevent that by holds, which are waits on the way."));
    } catch (UndrivableException blocked) {
      return new Tolerance.Exactly(
          -1,
          enact(bodies, crossing, " No holds were found either: " + blocked.getMessage() + "."));
    }
  }

  /** The first of those with the fewest steps between the two ways. */
  private static Optional<Crossing> nearest(Bodies bodies, Runnable checkDeadline) {
    Plan plan = bodies.plan();
    return Overlap.nearest(
            Overlap.Shapes.of(bodies), plan.routes().size(), TeamTimeline.of(plan), checkDeadline)
        .map(near -> new Crossing(near.robot(), near.counter(), near.other(), near.otherCounter()));
  }

  /** All keep step, but for the other robot, which stops where the first will run into it. */
  private static Finding.Fails enact(Bodies bodies, Crossing crossing, String remark) {
    Plan plan = bodies.plan();
    double[] shares =
        Bodies.closestShares(
            bodies.track(crossing.robot(), crossing.step()),
            bodies.track(crossing.other(), crossing.otherStep()));
    List<Commit> commits = new ArrayList<>();
    for (int step = 1; step <= crossing.step(); step++) {
      for (int robot = 0; robot < plan.routes().size(); robot++) {
        if (robot != crossing.other() || step <= crossing.otherStep()) {
          commits.add(new Commit(step, robot, step));
        }
      }
    }
    List<Finding.Progress> progress = new ArrayList<>();
    progress.add(
        new Finding.Progress(
            crossing.otherStep() + 0.5, crossing.other(), crossing.otherStep(), shares[1]));
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      progress.add(
          robot == crossing.other()
              ? new Finding.Progress(crossing.step() + 1, robot, crossing.otherStep(), shares[1])
              : new Finding.Progress(
                  crossing.step() + 1,
                  robot,
                  crossing.step(),
                  robot == crossing.robot() ? shares[0] : 0));
    }
    String one = plan.routes().get(crossing.robot()).robot();
    String other = plan.routes().get(crossing.other()).robot();
    int gap = crossing.step() - crossing.otherStep();
    String story =
        "%s is %s when %s comes by on its way from step %d: they overlap near %s."
            .formatted(
                other,
                gap == 0 ? "slow within the same step" : Words.count(gap, "step") + " late",
                one,
                crossing.step(),
                bodies.placeNear(crossing.robot(), crossing.step(), shares[0]));
    return new Finding.Fails(story + remark, commits, true, List.of(), progress);
  }
}
