package dev.muster.unstable.solution;

import dev.muster.error.BadInputException;
import dev.muster.error.Problem;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.Places;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import dev.muster.world.Graph;
import dev.muster.world.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One way to read a solution for a scenario: the order of its axes, and which robot has which path.
 *
 * @param robots the robot of each path, or none if the scenario has none yet
 * @param misfits how many entries lie on no vertex
 * @param strayStarts how many paths begin where their robots do not
 */
record Fit(Axes axes, List<Robot> robots, long misfits, long strayStarts) {
  /** The reading that fits best, which need not fit well. */
  static Fit best(SolverOutput solution, Scenario scenario) {
    List<Fit> fits = bestOnes(solution, scenario);
    if (fits.size() > 1) {
      throw new BadInputException(
          "the cells in %s fit the map both as %s and as %s"
              .formatted(solution.source().name(), Axes.XY, Axes.ROW_COLUMN),
          "Say which in a first line of that file: \"%s\", as EECBS and MAPF-LNS2 write, or \"%s\"."
                  .formatted(Axes.ROW_COLUMN.declaration(), Axes.XY.declaration())
              + (scenario.robots().isEmpty() ? " Or give the scenario its robots." : ""));
    }
    return fits.get(0);
  }

  /** Two if both orders fit in every way and mean different plans, and else one. */
  static List<Fit> bestOnes(SolverOutput solution, Scenario scenario) {
    checkTeamSize(solution, scenario);
    Graph first = graph(scenario, scenario.robots(), 0);
    boolean isOpen = solution.axes().size() > 1;
    List<Axes> orders = isOpen && first.grid().isEmpty() ? List.of(Axes.XY) : solution.axes();
    List<Fit> fits =
        orders.stream()
            .map(axes -> of(solution, scenario, axes, inOrder(solution, scenario)))
            .toList();
    if (fits.stream().noneMatch(Fit::isPerfect)) {
      List<Fit> reordered =
          orders.stream()
              .flatMap(
                  axes ->
                      byStart(solution, scenario, axes)
                          .map(robots -> of(solution, scenario, axes, robots))
                          .stream())
              .toList();
      fits = reordered.isEmpty() ? fits : reordered;
    }
    if (fits.size() > 1 && fits.stream().allMatch(Fit::isPerfect) && !isSymmetric(solution)) {
      return fits;
    }
    return List.of(
        Collections.min(
            fits, Comparator.comparingLong(Fit::strayStarts).thenComparingLong(Fit::misfits)));
  }

  /** The world of a path. */
  Graph graph(Scenario scenario, int path) {
    return graph(scenario, robots, path);
  }

  Problem whyAbsent(Graph graph, String place) {
    Problem why = Places.whyAbsent(graph, place);
    String advice = "The file was read as " + axes + ". Check that it was made for this map.";
    return graph.grid().isEmpty() ? why : new Problem(null, "", why.cause(), advice);
  }

  private boolean isPerfect() {
    return misfits == 0 && strayStarts == 0;
  }

  private static Graph graph(Scenario scenario, List<Robot> robots, int path) {
    Optional<World> world =
        robots.isEmpty() ? scenario.sharedWorld() : Optional.of(robots.get(path).world());
    if (world.orElse(null) instanceof Graph graph) {
      return graph;
    }
    throw scenario.error(
        "world",
        "a solver's solution needs a grid or a graph",
        "Name the map that it was made for, as in world: {map: site.map}");
  }

  private static void checkTeamSize(SolverOutput solution, Scenario scenario) {
    int robots = scenario.robots().size();
    if (robots > 0 && robots != solution.paths().size()) {
      throw scenario.error(
          "robots",
          "the scenario has %s, and %s has paths for %s"
              .formatted(
                  Words.count(robots, "robot"),
                  solution.source().name(),
                  Numbers.grouped(solution.paths().size())),
          "Give it as many as the solver had.");
    }
  }

  private static Fit of(SolverOutput solution, Scenario scenario, Axes axes, List<Robot> robots) {
    Map<String, String> names = new HashMap<>();
    long misfits = 0;
    long strayStarts = 0;
    for (int index = 0; index < solution.paths().size(); index++) {
      AgentPath path = solution.paths().get(index);
      Graph graph = graph(scenario, robots, index);
      for (int entry = 0; entry < path.size(); entry++) {
        misfits += graph.contains(names.computeIfAbsent(path.place(entry), axes::place)) ? 0 : 1;
      }
      if (!robots.isEmpty() && !robots.get(index).start().equals(axes.place(path.place(0)))) {
        strayStarts++;
      }
    }
    return new Fit(axes, robots, misfits, strayStarts);
  }

  /** By name where the file's names are the scenario's. */
  private static List<Robot> inOrder(SolverOutput solution, Scenario scenario) {
    return assigned(solution, scenario, Robot::name, AgentPath::name).orElse(scenario.robots());
  }

  private static Optional<List<Robot>> byStart(
      SolverOutput solution, Scenario scenario, Axes axes) {
    return assigned(solution, scenario, Robot::start, path -> axes.place(path.place(0)));
  }

  private static Optional<List<Robot>> assigned(
      SolverOutput solution,
      Scenario scenario,
      Function<Robot, String> ofRobot,
      Function<AgentPath, String> ofPath) {
    Map<String, Robot> free = new HashMap<>();
    scenario.robots().forEach(robot -> free.put(ofRobot.apply(robot), robot));
    List<Robot> robots = new ArrayList<>();
    for (AgentPath path : solution.paths()) {
      Robot robot = free.remove(ofPath.apply(path));
      if (robot == null) {
        return Optional.empty();
      }
      robots.add(robot);
    }
    return Optional.of(robots);
  }

  private static boolean isSymmetric(SolverOutput solution) {
    return solution.paths().stream()
        .flatMap(path -> IntStream.range(0, path.size()).mapToObj(path::place))
        .allMatch(place -> Axes.ROW_COLUMN.place(place).equals(place));
  }
}
