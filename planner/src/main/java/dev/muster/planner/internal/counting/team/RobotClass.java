package dev.muster.planner.internal.counting.team;

import dev.muster.formula.Count;
import dev.muster.formula.Group;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Robots that the mission cannot tell apart: they have one world and count in the same groups.
 *
 * @param members indices into the scenario's robots
 */
public record RobotClass(Terrain terrain, Set<Group> groups, List<Integer> members) {
  private record Key(Terrain terrain, Set<Group> groups) {}

  public static List<RobotClass> of(Fleet fleet) {
    List<Group> counted = fleet.counts().stream().map(Count::group).distinct().toList();
    Map<Key, List<Integer>> members = new LinkedHashMap<>();
    for (int robot = 0; robot < fleet.size(); robot++) {
      Set<Group> groups =
          Set.copyOf(
              counted.stream().filter(fleet.scenario().robots().get(robot)::belongsTo).toList());
      members
          .computeIfAbsent(new Key(fleet.terrain(robot), groups), key -> new ArrayList<>())
          .add(robot);
    }
    return members.entrySet().stream()
        .map(
            entry ->
                new RobotClass(entry.getKey().terrain(), entry.getKey().groups(), entry.getValue()))
        .toList();
  }
}
