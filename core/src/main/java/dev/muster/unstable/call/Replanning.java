package dev.muster.unstable.call;

import dev.muster.error.PlannerException;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planner;
import dev.muster.planning.Replanner;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Numbers;

/** Asks for a plan in the middle of a run, and refuses one that rewrites the past. */
public final class Replanning {
  private static final double TOLERANCE = 1e-9;

  private Replanning() {}

  public static PlanOutcome replan(
      Scenario scenario,
      PlannedStrategy strategy,
      Replanner replanner,
      Replanner.Situation situation) {
    String planner = strategy.planner().name();
    Deadline deadline = Deadline.after(strategy.strategy().planner().get(Planner.TIME_LIMIT));
    PlanOutcome outcome =
        PlannerCall.run(planner, scenario, deadline, () -> replanner.replan(situation, deadline));
    if (outcome instanceof PlanOutcome.Found found) {
      for (int robot = 0; robot < scenario.robots().size(); robot++) {
        String name = scenario.robots().get(robot).name();
        if (!situation.lostAt().containsKey(name) && !keepsPast(situation, found.plan(), robot)) {
          throw new PlannerException(
              planner,
              "changed what "
                  + name
                  + " does before time "
                  + Numbers.exact(situation.time())
                  + " when it replanned.",
              null);
        }
      }
    }
    return outcome;
  }

  private static boolean keepsPast(Replanner.Situation situation, Plan next, int robot) {
    double time = 0;
    for (long counter = 0; ; counter++) {
      Step before = situation.plan().stepAt(robot, counter);
      Step after = next.stepAt(robot, counter);
      if (!before.position().equals(after.position())) {
        return false;
      }
      if (time >= situation.time() * (1 - TOLERANCE)) {
        return true;
      }
      double allowance = before.duration() + before.slack();
      if (Math.abs(allowance - after.duration() - after.slack()) > TOLERANCE * allowance) {
        return false;
      }
      time += allowance;
    }
  }
}
