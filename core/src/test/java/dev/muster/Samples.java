package dev.muster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import dev.muster.formula.Formula;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.Planner;
import dev.muster.planning.Planners;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Arguments;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Option;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.world.Graph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A planner with one option of each kind, and ways to read scenarios for it. */
final class Samples {
  static final Option<Integer> TAU = Option.wholeNumber("tau", 0, 9, "Spread.").withDefault(0);
  static final Option<Formula> GOAL = Option.formula("goal", "A formula.");
  static final Option<Path> NOTES = Option.file("notes", "A file.");
  static final Option<String> MODE = Option.choice("mode", List.of("fast", "exact"), "How.");
  static final Option<Arguments> RUN = Option.arguments("run", "A command.");
  static final Planners PLANNERS =
      Planners.installed().with(new Toy("toy")).with(new Toy("other")).with(new Deriving());

  static final String SITE =
      """
      name: Café
      world:
        grid: |
          a.#.
          ....
          #..b
        legend: {a: [café], b: [no, on]}
        regions:
          east: [[3, 0, 3, 2]]
      robots:
        - name: r
          starts: ["0,0", "1,2"]
        - {name: 7, start: "3,1", groups: [camera], deviation: [0.5, 2]}
      collisions: avoid
      mission:
        visit: "G F [café, r, N/2]"
        leave: G (no -> F !on)
      planner: {name: toy, tau: 2}
      timing: {deviation: [0.8, 1.25], distribution: beta, draw: per-run}
      failures: {at: [{robot: r2, time: 4.5}], probability: 0.125}
      simulation: {runs: 20, laps: 3, seed: -9}
      """;

  static final String ROAD =
      """
      world:
        vertices:
          a: {labels: [home], at: [0, 1.5]}
          b: {labels: goal, polygon: [[0, 0], [2, 0], [1, 1]]}
          c:
        edges: [[a, b, 2], [b, c]]
        obstacles: [[[5, 5], [6, 5], [6, 6]]]
      robots:
        - {name: r1, start: a}
        - {name: r2, start: c}
      mission: G F goal
      planner: toy
      """;

  static final String ROAD_PLAN =
      """
      {"format": 1, "prefix": 1, "period": 2, "facts": {"tau": 1, "cost": 2.5, "optimal": true},
       "robots": [
        {"name": "r2", "steps": [
          {"at": "c", "duration": 1},
          {"at": "c", "duration": 0.5, "wait": [{"robot": "r1", "offset": -1}]},
          {"at": "c", "duration": 1, "slack": 0.25}]},
        {"name": "r1", "steps": [
          {"at": "a", "duration": 1, "control": "left \\"now\\""},
          {"at": "a", "duration": 0.5, "path": [[0, 1, 2], [0.5, 3, -4]]},
          {"between": ["a", "b"], "elapsed": 0.5, "duration": 1.5},
          {"at": "b", "duration": 1},
          {"at": "b", "duration": 2}]}]}
      """;

  private Samples() {}

  static Scenario parse(String text) {
    return Scenarios.parse(text, PLANNERS);
  }

  static Scenario load(Path file, String... overrides) {
    return Scenarios.load(file, List.of(overrides), PLANNERS);
  }

  /** The text with one part, which must be there, replaced. */
  static String edit(String text, String part, String replacement) {
    assertThat(text).contains(part);
    int at = text.indexOf(part);
    return text.substring(0, at) + replacement + text.substring(at + part.length());
  }

  static List<Problem> problems(Runnable reading) {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, reading::run);
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal.problems();
  }

  static Problem onlyProblem(Runnable reading) {
    List<Problem> problems = problems(reading);
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  static String underlined(Problem problem) {
    Location place = problem.location();
    int end = Math.min(place.lineText().length(), place.column() - 1 + place.length());
    return place.lineText().substring(place.column() - 1, end);
  }

  /** All that was read, in a form that can be compared. */
  static List<Object> content(Scenario scenario) {
    List<Object> parts = new ArrayList<>();
    for (Robot robot : scenario.robots()) {
      parts.add(List.of(robot.name(), robot.start(), robot.groups(), robot.deviation()));
      parts.add(List.of(robot.graph().vertices(), robot.graph().edges()));
    }
    parts.add(List.of(scenario.name(), scenario.mission(), scenario.strategies()));
    parts.add(List.of(scenario.timing(), scenario.failures(), scenario.simulation()));
    return parts;
  }

  private record Toy(String name) implements Planner {
    @Override
    public String summary() {
      return "Reads options, and plans nothing.";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(TAU, GOAL, NOTES, MODE, RUN);
    }

    @Override
    public List<Strategy> strategies(PlannerSettings settings) {
      return List.of(
          new Strategy("naive", settings.with(TAU, 0), Execution.FREE),
          new Strategy("robust", settings, Execution.BOUNDED));
    }

    @Override
    public void validate(Scenario scenario, PlannerSettings settings) {
      if (settings.get(TAU) == 9) {
        throw scenario.error("planner.tau", "nine is too many", "Use eight.");
      }
    }

    @Override
    public PlanOutcome plan(PlanningProblem problem) {
      return new PlanOutcome.LimitReached("It is a toy.");
    }
  }

  /** Puts one robot on the first vertex, and gives it a requirement. */
  private static final class Deriving implements Planner {
    @Override
    public String name() {
      return "deriving";
    }

    @Override
    public String summary() {
      return "Derives the team from the world.";
    }

    @Override
    public Observation observation() {
      return Observation.EVENT;
    }

    @Override
    public Scenario complete(Scenario scenario) {
      Graph world = (Graph) scenario.sharedWorld().orElseThrow();
      Robot robot = new Robot("d", world, world.vertices().get(0).name(), Set.of(), Deviation.NONE);
      return scenario.toBuilder().robots(List.of(robot)).require("derived", "F home").build();
    }

    @Override
    public PlanOutcome plan(PlanningProblem problem) {
      return new PlanOutcome.LimitReached("It is a toy.");
    }
  }
}
