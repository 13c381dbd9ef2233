package dev.muster.planner.unstable.command;

import dev.muster.Plans;
import dev.muster.error.BadInputException;
import dev.muster.error.PlannerException;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.model.BuiltInPlanner;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Arguments;
import dev.muster.scenario.Option;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Words;
import dev.muster.world.Graph;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Gives a program the scenario as JSON on standard input, and reads a plan from its output. */
public final class CommandPlanner extends BuiltInPlanner {
  private static final int EXIT_IMPOSSIBLE = 3;
  private static final int EXIT_LIMIT = 4;

  private static final Option<Arguments> COMMAND =
      Option.arguments(
              "command",
              "The program and its arguments, run without a shell in the scenario's directory.")
          .required();

  private final boolean allowed;

  /** One that refuses to run anything, since a scenario file may come from anyone. */
  public CommandPlanner() {
    this(false);
  }

  private CommandPlanner(boolean allowed) {
    super(
        "command",
        "Runs a program that reads the scenario and prints a plan. Needs --allow-command.",
        List.of(COMMAND),
        "continuous worlds");
    this.allowed = allowed;
  }

  public static Planner allowed() {
    return new CommandPlanner(true);
  }

  @Override
  public void validate(Scenario scenario, PlannerSettings settings) {
    if (!scenario.robots().stream().allMatch(robot -> robot.world() instanceof Graph)) {
      throw scenario.error(
          "world",
          "the command planner describes only grids and graphs",
          "Use the counting planner.");
    }
  }

  @Override
  public List<Object> assumptions(Scenario scenario) {
    return List.of(scenario.name(), scenario.deviations());
  }

  @Override
  public PlanOutcome plan(PlanningProblem problem) {
    Scenario scenario = problem.scenario();
    List<String> command = problem.settings().get(COMMAND).words();
    if (!allowed) {
      throw scenario.error(
          "planner.command",
          "this scenario wants to run the program "
              + command.stream().map(Words::quote).collect(Collectors.joining(" ")),
          "If you trust it, add --allow-command.");
    }
    Program.Output output = run(scenario, command, problem);
    String program = "(" + command.get(0) + ")";
    String said = output.errors().isBlank() ? "It gave no reason." : output.errors().strip();
    return switch (output.exitCode()) {
      case 0 -> {
        output.errors().lines().forEach(problem::notice);
        yield new PlanOutcome.Found(read(output.text(), command.get(0), scenario));
      }
      case EXIT_IMPOSSIBLE ->
          new PlanOutcome.Impossible("The program says that there is no plan. " + said);
      case EXIT_LIMIT -> new PlanOutcome.LimitReached("The program gave up. " + said);
      default ->
          throw new PlannerException(
              name(), program + " ended with exit code " + output.exitCode() + ".\n" + said, null);
    };
  }

  private static Program.Output run(
      Scenario scenario, List<String> command, PlanningProblem problem) {
    Path directory =
        scenario.origin().stream()
            .flatMap(origin -> origin.files().stream().limit(1))
            .filter(file -> file.getFileSystem().equals(FileSystems.getDefault()))
            .map(file -> file.toAbsolutePath().resolveSibling("."))
            .findFirst()
            .orElse(Path.of("."));
    try {
      return Program.run(
          command,
          directory,
          ScenarioJson.of(scenario, problem.deadline().seconds()),
          problem.deadline());
    } catch (IOException failure) {
      throw scenario.error(
          "planner.command",
          String.valueOf(failure.getMessage()),
          "Check that the program exists and may be executed.");
    }
  }

  private Plan read(String json, String program, Scenario scenario) {
    try {
      return Plans.parse(json, "the output of " + program, scenario);
    } catch (BadInputException illegal) {
      throw PlannerException.illegalPlan(name(), illegal);
    }
  }
}
