package dev.muster.planner.internal.counting;

import dev.muster.plan.Plan;
import dev.muster.planner.internal.continuous.ContinuousPlanning;
import dev.muster.planner.internal.solver.Solver;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Option;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.world.Edge;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Plans missions in counting LTL, after Sahin, Nilsson and Ozay, "Multirobot Coordination with
 * Counting Temporal Logics". A plan keeps its mission as long as no robot gets more than τ steps
 * ahead of another.
 */
public final class CountingPlanner implements Planner {
  static final Option<Integer> HORIZON =
      Option.wholeNumber(
          "horizon", 1, 10_000, "The steps of prefix and period together; searched when absent.");
  static final Option<Integer> TAU =
      Option.wholeNumber("tau", 0, 100, "The spread, in steps, that the plan must survive.")
          .withDefault(0);

  @Override
  public String name() {
    return "counting";
  }

  @Override
  public String summary() {
    return "Plans counting LTL (cLTL+) missions that survive a spread of up to tau steps.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(HORIZON, TAU, Method.OPTION, Solver.OPTION);
  }

  @Override
  public List<String> limits() {
    return List.of(
        "timed requirements",
        "observe: tick",
        "X inside a count, or observe: event, when tau is above 0");
  }

  @Override
  public List<Strategy> strategies(PlannerSettings settings) {
    PlannerSettings synchronous = settings.with(TAU, 0);
    return List.of(
        new Strategy("naive", synchronous, Execution.FREE),
        new Strategy("lockstep", synchronous, Execution.LOCKSTEP),
        new Strategy("synchronized", synchronous.with(SYNCHRONIZE, true), Execution.WAITS),
        new Strategy("robust", settings, Execution.BOUNDED),
        new Strategy("robust-free", settings, Execution.FREE));
  }

  @Override
  public void validate(Scenario scenario, PlannerSettings settings) {
    if (ContinuousPlanning.appliesTo(scenario)) {
      ContinuousPlanning.validate(scenario);
      Refusals.checkContinuous(scenario, Method.of(settings));
    }
    Refusals.check(scenario, settings.get(TAU));
    Refusals.checkMethod(scenario, Method.of(settings), settings.get(TAU));
  }

  @Override
  public List<Object> assumptions(Scenario scenario) {
    return List.of();
  }

  @Override
  public PlanOutcome plan(PlanningProblem problem) {
    if (ContinuousPlanning.appliesTo(problem.scenario())) {
      return ContinuousDispatch.plan(problem, this);
    }
    noticeUnevenSteps(problem);
    return new GraphPlanning(problem).run();
  }

  @Override
  public Optional<String> guarantee(Scenario scenario, Strategy strategy, Plan plan) {
    int survived = (int) plan.numericFact(Plan.TAU).orElse(0);
    if (strategy.execution() != Execution.BOUNDED || strategy.tau().orElse(survived) > survived) {
      return Optional.empty();
    }
    return Optional.of("the plan survives any spread up to " + survived);
  }

  private static void noticeUnevenSteps(PlanningProblem problem) {
    long times =
        problem.scenario().robots().stream()
            .map(Robot::graph)
            .distinct()
            .flatMap(graph -> IntStream.range(0, graph.vertices().size()).mapToObj(graph::moves))
            .flatMap(List::stream)
            .mapToDouble(Edge::time)
            .distinct()
            .count();
    if (times > 1) {
      problem.notice(
          "Travel times differ, but the counting planner takes each edge or stay as one step: robots that do not wait for each other drift apart even at nominal speed.");
    }
  }
}
