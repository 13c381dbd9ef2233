package dev.muster.unstable.solution;

import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.text.Words;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes a plan as EECBS writes a solution: a line for each robot, with cells as (row,column). */
public final class PathsWriter {
  private PathsWriter() {}

  /**
   * Text that {@link Solutions} reads back as the same routes.
   *
   * @param notices told what the plan has and paths cannot hold
   */
  public static String text(Scenario scenario, Plan plan, Consumer<String> notices) {
    boolean parks = plan.routes().stream().allMatch(route -> parks(route, plan.prefix()));
    int length =
        plan.routes().stream().mapToInt(route -> route.steps().size()).max().orElseThrow() + 1;
    boolean onGrids =
        scenario.robots().get(0).world() instanceof Graph graph && graph.grid().isPresent();
    Axes axes = onGrids ? Axes.ROW_COLUMN : Axes.XY;
    StringBuilder text = new StringBuilder();
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      text.append("Agent ").append(robot).append(": ");
      for (String place : places(scenario.robots().get(robot), plan, robot, length)) {
        text.append('(').append(axes.place(place)).append(")->");
      }
      text.append('\n');
    }
    if (!parks) {
      notices.accept(
          "The plan goes on for ever, and paths end: they hold its first "
              + Words.count(length - 1, "step")
              + ", in which each robot completes its cycle.");
    }
    if (plan.hasWaits()) {
      notices.accept("Paths have no waits. To get those, export --as robots.");
    }
    if (plan.routes().stream()
            .flatMap(route -> route.steps().stream())
            .mapToDouble(Step::duration)
            .distinct()
            .limit(2)
            .count()
        > 1) {
      notices.accept("Paths have no times, and the plan's steps are not all equally long.");
    }
    SolverOutput written = RowReader.read(new Source("the paths", text.toString()));
    return Fit.bestOnes(written, asReadBack(scenario, written)).size() > 1
        ? axes.declaration() + "\n" + text
        : text.toString();
  }

  /** Robots that a solution gave are gone once these paths replace it, and cannot tell the axes. */
  private static Scenario asReadBack(Scenario scenario, SolverOutput written) {
    boolean mayBeDerived =
        scenario.sharedWorld().orElse(null) instanceof Graph
            && scenario.robots().stream()
                .map(Robot::name)
                .toList()
                .equals(written.paths().stream().map(AgentPath::name).toList());
    return mayBeDerived ? scenario.toBuilder().robots(List.of()).build() : scenario;
  }

  private static boolean parks(Route route, int prefix) {
    return route.steps().stream().skip(prefix).map(Step::position).distinct().count() == 1;
  }

  /** Without the stays at the end, which solvers leave out. */
  private static List<String> places(Robot robot, Plan plan, int index, int length) {
    List<String> places = new ArrayList<>();
    for (int step = 0; step < length; step++) {
      Optional<String> place = plan.stepAt(index, step).vertex();
      if (place.isEmpty() || !(robot.world() instanceof Graph)) {
        throw new BadInputException(
            "at step " + step + ", " + robot.name() + " is at no vertex, and paths hold only those",
            "Export --as robots.");
      }
      places.add(place.get());
    }
    while (places.size() > 1
        && places.get(places.size() - 1).equals(places.get(places.size() - 2))) {
      places.remove(places.size() - 1);
    }
    for (String place : new LinkedHashSet<>(places)) {
      if (!RowReader.canRead(place)) {
        throw new BadInputException(
            "the name " + Words.quote(place) + " would not be read back from between parentheses",
            "Rename that vertex, or export --as robots.");
      }
    }
    return places;
  }
}
