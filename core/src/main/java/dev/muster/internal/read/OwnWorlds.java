package dev.muster.internal.read;

import dev.muster.internal.document.Fields;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.Places;
import dev.muster.unstable.text.Words;
import dev.muster.world.Graph;
import dev.muster.world.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the keys that give a robot its own view of the world: its speed and its goal. */
final class OwnWorlds {

  private final boolean goalsMustDiffer;
  private final Map<String, String> robotByGoal = new HashMap<>();

  OwnWorlds(boolean goalsMustDiffer) {
    this.goalsMustDiffer = goalsMustDiffer;
  }

  /** The mission of a scenario that states none: each robot that has a goal ends there. */
  static Optional<Requirement> defaultMission(Scenario team) {
    long withGoal = team.robots().stream().filter(robot -> robot.goal().isPresent()).count();
    String text = "[F G goal, " + (withGoal == team.robots().size() ? "N" : withGoal) + "]";
    return withGoal == 0
        ? Optional.empty()
        : Optional.of(new Requirement("mission", text, team.parse(text)));
  }

  /**
   * The world of each robot of an entry. A wrong goal is reported and put elsewhere, so that
   * formulas can be checked.
   *
   * @param scenRows the robots' rows, if their starts come from a .scen file
   */
  List<World> read(Fields entry, World world, List<String> robots, List<MovingAi.Start> scenRows) {
    if (!(world instanceof Graph graph)) {
      entry.forbid(
          List.of("speed"),
          "\"speed\" is for grids or graphs, and the world has dynamics",
          "Bound the robot's inputs in the world instead.");
      entry.forbid(
          List.of("goal", "goals"),
          "a robot's own goal is for grids or graphs, and the world has dynamics",
          "Give the world a region, and name it in the mission.");
      return Collections.nCopies(robots.size(), world);
    }
    Graph paced = entry.read("speed", speed -> atSpeed(graph, speed)).orElse(graph);
    List<WrittenPlace> goals = goals(entry, graph, robots.size(), scenRows);
    if (goals.isEmpty()) {
      return Collections.nCopies(robots.size(), paced);
    }
    if (graph.labels().contains(Graph.GOAL)) {
      throw entry
          .require(entry.has("goals") ? "goals" : "goal", "a")
          .key()
          .error(
              "the world has a label \"goal\" already, and a robot's own goal needs that name",
              "Rename the world's label.");
    }
    Problems problems = entry.whole().problems();
    Set<WrittenPlace> refused = new HashSet<>();
    List<World> worlds = new ArrayList<>();
    for (WrittenPlace goal : goals) {
      String robot = robots.get(worlds.size());
      if (!refused.contains(goal) && problems.attempt(() -> claim(goal, graph, robot)).isEmpty()) {
        refused.add(goal);
      }
      worlds.add(paced.withGoal(graph.contains(goal.name()) ? graph.indexOf(goal.name()) : 0));
    }
    return worlds;
  }

  private static Graph atSpeed(Graph graph, Value speed) {
    try {
      return graph.atSpeed(speed.positiveNumber());
    } catch (IllegalArgumentException outOfRange) {
      throw speed.error(
          "at this speed an edge takes no time, or for ever", "Use a speed nearer to 1.");
    }
  }

  private static List<WrittenPlace> goals(
      Fields entry, Graph graph, int robots, List<MovingAi.Start> scenRows) {
    if (!entry.has("goals")) {
      return entry.has("goal")
          ? Collections.nCopies(robots, WrittenPlace.of(entry.require("goal", "a"), graph))
          : List.of();
    }
    entry.forbid(List.of("goal"), "\"goals\" gives the goals already", "Keep one of them.");
    Value given = entry.require("goals", "[a, b]");
    if (!given.isList()) {
      return scenGoals(given, graph, scenRows);
    }
    List<WrittenPlace> goals = WrittenPlace.listOf(given, graph, "goal");
    if (goals.size() != robots) {
      throw given.error(
          "the list has "
              + Words.count(goals.size(), "goal")
              + " for "
              + Words.count(robots, "robot"),
          "Give one for each robot, in the order of the starts.");
    }
    return goals;
  }

  private static List<WrittenPlace> scenGoals(Value flag, Graph graph, List<MovingAi.Start> rows) {
    if (rows.isEmpty()) {
      throw flag.error(
          "without \"scen\", the goals are a list",
          "Write goals: [a, b] with one for each robot, or goal: a for one.");
    }
    return flag.flag()
        ? rows.stream()
            .map(row -> new WrittenPlace(Places.canonical(graph, row.goal()), row.row()::error))
            .toList()
        : List.of();
  }

  private WrittenPlace claim(WrittenPlace goal, Graph graph, String robot) {
    String other = robotByGoal.putIfAbsent(goal.in(graph), robot);
    if (other != null && goalsMustDiffer) {
      throw goal.error(
          other + " and " + robot + " cannot both end at " + goal.name(),
          "Give each robot a goal of its own, or a mission that lets it move on, such as"
              + " \"[F goal, N]\".");
    }
    return goal;
  }
}
