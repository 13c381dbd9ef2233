package dev.muster.planner.internal.catl;

import dev.muster.plan.Position;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.planning.Replanner;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.timed.Ticks;
import dev.muster.unstable.timed.TimetableEvaluator;
import dev.muster.world.Dwell;
import dev.muster.world.Graph;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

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
    if (unchanged.unmet().isEmpty()
        && !(keptOut
            && scheduler.whyNotKeptOut(situation.plan(), situation.lostAt()).isPresent())) {
      return new PlanOutcome.Found(situation.plan());
    }
    List<RobotHistory> histories =
        IntStream.range(0, scenario.robots().size())
            .mapToObj(robot -> history(robot, situation))
            .toList();
    Solver solver = Solver.of(new PlanningProblem(scenario, settings, notice -> {}));
    PlanOutcome outcome = scheduler.replan(situation, histories, solver, deadline);
    if (keptOut
        && outcome instanceof PlanOutcome.Found found
        && Scheduler.entersForbiddenRegion(found.plan())) {
      return new PlanOutcome.LimitReached(
          scheduler.whyNotKeptOut(found.plan(), situation.lostAt()).orElseThrow());
    }
    return outcome;
  }

  /** A lost robot keeps its whole route; any other keeps it until it may leave its next vertex. */
  private RobotHistory history(int robot, Situation situation) {
    Route route = situation.plan().routes().get(robot);
    Ticks ticks = new Ticks(scenario.tick());
    List<Step> steps = route.steps();
    Double lostAt = situation.lostAt().get(route.robot());
    int free = steps.size() - 1;
    if (lostAt == null) {
      free = Math.min(free, ticks.ceil(situation.time()));
      while (steps.get(free).vertex().isEmpty()) {
        free++;
      }
      free = Math.max(free, endOfDwell(scenario.robots().get(robot), steps, free));
    }
    return new RobotHistory(
        steps.subList(0, free),
        steps.get(free).vertex().orElseThrow(),
        lostAt == null ? OptionalInt.empty() : OptionalInt.of(ticks.ceil(lostAt)));
  }

  /** The first step at which a robot may leave the vertex where it is at this one. */
  private int endOfDwell(Robot robot, List<Step> steps, int step) {
    Position here = steps.get(step).position();
    int entry = step;
    while (entry > 0 && steps.get(entry - 1).position().equals(here)) {
      entry--;
    }
    int departure = entry - 1;
    while (departure >= 0 && steps.get(departure).vertex().isEmpty()) {
      departure--;
    }
    if (departure < 0) {
      return 0;
    }
    Graph graph = robot.graph();
    IntUnaryOperator vertexAt = index -> graph.indexOf(steps.get(index).vertex().orElseThrow());
    double dwell =
        graph
            .dwellAfter(vertexAt.applyAsInt(departure), vertexAt.applyAsInt(step))
            .map(Dwell::time)
            .orElse(0.0);
    int end = entry;
    for (double stayed = 0; stayed < dwell * (1 - Ticks.TOLERANCE); end++) {
      stayed += steps.get(end).duration();
    }
    return end;
  }
}
