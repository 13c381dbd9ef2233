package dev.muster.verify.internal.bodies;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.motion.Bodies;
import dev.muster.unstable.motion.PassingOrder;
import dev.muster.unstable.motion.UndrivableException;
import dev.muster.unstable.text.Words;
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
    Optional<Conflict> nearest = nearest(bodies, checkDeadline);
    if (nearest.isEmpty()) {
      return new Tolerance.Unlimited();
    }
    Conflict conflict = nearest.get();
    int gap = conflict.step() - conflict.otherStep();
    if (gap > 0) {
      return new Tolerance.Exactly(gap - 1, enact(bodies, conflict, ""));
    }
    try {
      PassingOrder unused = new PassingOrder(bodies);
      return new Tolerance.Exactly(
          0,
          enact(
              bodies,
              conflict,
              " The executions lockstep and bounded prevent that by holds, which are waits on the way."));
    } catch (UndrivableException blocked) {
      return new Tolerance.Exactly(
          -1,
          enact(bodies, conflict, " No holds were found either: " + blocked.getMessage() + "."));
    }
  }

  /** The first of those with the fewest steps between the two ways. */
  private static Optional<Conflict> nearest(Bodies bodies, Runnable checkDeadline) {
    TeamTimeline timeline = TeamTimeline.of(bodies.plan());
    Conflict[] nearest = new Conflict[1];
    Conflict.all(
        bodies,
        timeline.length() + timeline.cycle(),
        timeline.cycle(),
        conflict -> {
          checkDeadline.run();
          if (nearest[0] == null
              || conflict.step() - conflict.otherStep()
                  < nearest[0].step() - nearest[0].otherStep()) {
            nearest[0] = conflict;
          }
          return conflict.step() > conflict.otherStep();
        });
    return Optional.ofNullable(nearest[0]);
  }

  /** All keep step, but for the other robot, which stops where the first will run into it. */
  private static Finding.Fails enact(Bodies bodies, Conflict conflict, String remark) {
    Plan plan = bodies.plan();
    double[] shares =
        Bodies.closestShares(
            bodies.track(conflict.robot(), conflict.step()),
            bodies.track(conflict.other(), conflict.otherStep()));
    List<Commit> commits = new ArrayList<>();
    for (int step = 1; step <= conflict.step(); step++) {
      for (int robot = 0; robot < plan.routes().size(); robot++) {
        if (robot != conflict.other() || step <= conflict.otherStep()) {
          commits.add(new Commit(step, robot, step));
        }
      }
    }
    List<Finding.Progress> progress =
        List.of(
            new Finding.Progress(
                conflict.otherStep() + 0.5, conflict.other(), conflict.otherStep(), shares[1]),
            new Finding.Progress(
                conflict.step() + 1, conflict.robot(), conflict.step(), shares[0]));
    String one = plan.routes().get(conflict.robot()).robot();
    String other = plan.routes().get(conflict.other()).robot();
    int gap = conflict.step() - conflict.otherStep();
    String story =
        "%s is %s when %s comes by on its way from step %d: they overlap near %s."
            .formatted(
                other,
                gap == 0 ? "slow within the same step" : Words.count(gap, "step") + " late",
                one,
                conflict.step(),
                bodies.placeNear(conflict.robot(), conflict.step(), shares[0]));
    return new Finding.Fails(story + remark, commits, true, List.of(), progress);
  }
}
