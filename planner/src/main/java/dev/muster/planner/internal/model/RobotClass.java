package dev.muster.planner.internal.model;

import dev.muster.formula.Group;
import dev.muster.scenario.Robot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Robots that are interchangeable: they count in the same groups, and move alike.
 *
 * @param members indices into the scenario's robots
 */
public record RobotClass(Robot first, List<Integer> members) {
  /**
   * The classes, in the order of their first robots.
   *
   * @param traits what else, besides the groups, tells robots apart
   */
  public static List<RobotClass> of(List<Robot> robots, List<Group> groups, IntFunction<?> traits) {
    Map<List<?>, RobotClass> classes = new LinkedHashMap<>();
    for (int index = 0; index < robots.size(); index++) {
      Robot robot = robots.get(index);
      List<?> key = List.of(traits.apply(index), groups.stream().filter(robot::belongsTo).toList());
      classes
          .computeIfAbsent(key, added -> new RobotClass(robot, new ArrayList<>()))
          .members
          .add(index);
    }
    return List.copyOf(classes.values());
  }
}
