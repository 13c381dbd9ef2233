package dev.muster.reports.unstable.scene;

import dev.muster.scenario.Robot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The robots' colours. Robots with the same groups share one. Where groups tell no robots apart,
 * each has its own while colours last.
 *
 * @param robots in the scenario's order
 * @param groups the legend; empty where colours do not stand for groups
 */
public record TeamColours(List<NamedColour> robots, List<NamedColour> groups) {
  public TeamColours {
    robots = List.copyOf(robots);
    groups = List.copyOf(groups);
  }

  static TeamColours of(List<Robot> robots) {
    boolean individual =
        robots.size() <= Palette.ROBOTS.size()
            && robots.stream().map(Robot::groups).distinct().count() == 1;
    Map<String, NamedColour> kinds = new LinkedHashMap<>();
    List<NamedColour> members = new ArrayList<>();
    for (Robot robot : robots) {
      String kind = individual ? robot.name() : kindOf(robot);
      NamedColour key =
          kinds.computeIfAbsent(kind, name -> new NamedColour(name, Palette.robot(kinds.size())));
      members.add(new NamedColour(robot.name(), key.colour()));
    }
    boolean coloursRepeat = kinds.size() > Palette.ROBOTS.size();
    return new TeamColours(
        members, individual || coloursRepeat ? List.of() : List.copyOf(kinds.values()));
  }

  private static String kindOf(Robot robot) {
    return robot.groups().isEmpty()
        ? "in no group"
        : String.join(" + ", new TreeSet<>(robot.groups()));
  }
}
