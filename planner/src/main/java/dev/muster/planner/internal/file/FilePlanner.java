package dev.muster.planner.internal.file;

import dev.muster.Plans;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Option;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;

/** Takes a plan that was written by hand, by another tool, or by an earlier run. */
public final class FilePlanner implements Planner {
  private static final Option<Path> PATH =
      Option.file("path", "The plan file, relative to the scenario.").required();

  @Override
  public String name() {
    return "file";
  }

  @Override
  public String summary() {
    return "Reads a plan from a file, and simulates it whether or not it keeps the mission.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PATH);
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
}
