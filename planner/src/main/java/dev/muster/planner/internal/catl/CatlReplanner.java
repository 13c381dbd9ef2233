package dev.muster.planner.internal.catl;

import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.planning.Replanner;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.timed.Ticks;
import dev.muster.unstable.timed.TimetableEvaluator;
import java.util.List;
import java.util.OptionalInt;

/** Plans anew from what is settled, as in section VII-C of the paper, if a loss calls for it. */
record CatlReplanner(Scenario scenario, PlannerSettings settings, Scheduler scheduler)
    implements Replanner {

  @Override
  public double delay() {
    return settings.get(CatlOptions.REPLAN_DELAY) * scenario.tick();
  }

  @Override
  public PlanOutcome replan(Situation situation, Deadline deadline) {
    TimetableEvaluator unchanged =
        new TimetableEvaluator(scenario, situation.plan(), situation.lostAt());
    boolean keptOut = !Scheduler.entersForbiddenRegion(situation.plan());
    // After a loss the mission may rest on another alternative, which forbids other regions.
    if (scenario.mission().stream().allMatch(part -> unchanged.robustness(part.formula()) >= 0)
        && !(keptOut
            && scheduler.whyNotKeptOut(situation.plan(), situation.lostAt()).isPresent())) {
      return new PlanOutcome.Found(situation.plan());
    }
    List<RobotHistory> histories =
        situation.plan().routes().stream().map(route -> history(route, situation)).toList();
    Solver solver = Solver.of(new PlanningProblem(scenario, settings, notice -> {}));
    PlanOutcome outcome = scheduler.replan(histories, situation.lostAt(), solver, deadline);
    if (keptOut
        && outcome instanceof PlanOutcome.Found found
        && Scheduler.entersForbiddenRegion(found.plan())) {
      return new PlanOutcome.LimitReached(
          scheduler.whyNotKeptOut(found.plan(), situation.lostAt()).orElseThrow());
    }
    return outcome;
  }

  /** A lost robot keeps its whole route; any other keeps it up to the next vertex. */
  private RobotHistory history(Route route, Situation situation) {
    Ticks ticks = new Ticks(scenario.tick());
    List<Step> steps = route.steps();
    Double lostAt = situation.lostAt().get(route.robot());
    int free = steps.size() - 1;
    if (lostAt == null) {
      free = Math.min(free, ticks.ceil(situation.time()));
      while (steps.get(free).vertex().isEmpty()) {
        free++;
      }
    }
    return new RobotHistory(
        steps.subList(0, free),
        steps.get(free).vertex().orElseThrow(),
        lostAt == null ? OptionalInt.empty() : OptionalInt.of(ticks.ceil(lostAt)));
  }
}
