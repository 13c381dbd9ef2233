package dev.muster.planner.internal.file;

import dev.muster.Plans;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.model.BuiltInPlanner;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Option;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.unstable.call.Synchronizer;
import dev.muster.unstable.solution.Solutions;
import dev.muster.unstable.system.Source;
import dev.muster.verify.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Takes a plan that was written by hand, by another tool, or by an earlier run. */
public final class FilePlanner extends BuiltInPlanner implements Synchronizer {
  private static final Option<Path> PATH =
      Option.file(
              "path", "A plan file or a path-finding solver's output, relative to the scenario.")
          .required();

  public FilePlanner() {
    super(
        "file",
        "Reads a plan from a file, and simulates it whether or not it keeps the mission.",
        List.of(PATH));
  }

  @Override
  public List<Strategy> strategies(PlannerSettings settings) {
    List<Strategy> strategies = new ArrayList<>(super.strategies(settings));
    strategies.add(new Strategy("synchronized", settings.with(SYNCHRONIZE, true), Execution.WAITS));
    return List.copyOf(strategies);
  }

  /** Waits only order the steps. Under a clock they promise nothing, so they are no default. */
  @Override
  public Scenario complete(Scenario given) {
    Scenario scenario = Solutions.complete(Source.ofPlan(given.planner().get(PATH)), given);
    boolean hasDefaults = scenario.strategies().equals(strategies(scenario.planner()));
    return hasDefaults && scenario.observation() == Observation.TICK
        ? scenario.toBuilder().strategies(super.strategies(scenario.planner())).build()
        : scenario;
  }

  @Override
  public void validate(Scenario scenario, PlannerSettings settings) {
    Plans.read(settings.get(PATH), scenario);
  }

  @Override
  public boolean promisesMission() {
    return false;
  }

  @Override
  public PlanOutcome plan(PlanningProblem problem) {
    return new PlanOutcome.Found(Plans.read(problem.settings().get(PATH), problem.scenario()));
  }

  @Override
  public Plan synchronize(
      Scenario scenario, Plan plan, Deadline deadline, Consumer<String> notices) {
    return new Verifier(scenario, plan, deadline).synchronize(notices);
  }
}
