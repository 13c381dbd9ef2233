package dev.muster.internal.read;

import dev.muster.error.BadInputException;
import dev.muster.error.Problem;
import dev.muster.internal.document.Fields;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Stalls;
import dev.muster.unstable.check.Places;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Words;
import dev.muster.world.Graph;
import dev.muster.world.World;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Reads the team. One entry of the list may stand for many robots. */
final class RobotsReader {
  static final List<String> KEYS =
      List.of(
          "name",
          "start",
          "starts",
          "count",
          "scen",
          "groups",
          "deviation",
          "radius",
          "stalls",
          "world",
          "lomap");

  /** A start, with the way to blame the text that gave it. */
  private record Start(String place, BiFunction<String, String, BadInputException> error) {}

  private final Fields scenario;
  private final Folder folder;
  private final WorldReader worlds;
  private final Deviation usualDeviation;
  private final boolean avoidsCollisions;
  private final Problems problems;
  private final Consumer<Delays.Standstill> standstills;
  private final Map<String, Robot> robots = new LinkedHashMap<>();
  private final Map<String, Value> groupMentions = new LinkedHashMap<>();
  private final Map<String, String> robotByStart = new HashMap<>();
  private final Map<Path, Integer> scenRowsTaken = new HashMap<>();
  private long memberships;

  RobotsReader(
      Fields scenario,
      Folder folder,
      WorldReader worlds,
      Deviation usualDeviation,
      boolean avoidsCollisions,
      Consumer<Delays.Standstill> standstills) {
    this.standstills = standstills;
    this.scenario = scenario;
    this.folder = folder;
    this.worlds = worlds;
    this.usualDeviation = usualDeviation;
    this.avoidsCollisions = avoidsCollisions;
    this.problems = scenario.whole().problems();
  }

  /** A robot with a wrong start is reported and put elsewhere, so that formulas can be checked. */
  List<Robot> read(Value list) {
    List<Robot> team = list.each(this::readEntry).stream().flatMap(List::stream).toList();
    groupMentions.forEach(
        (group, mention) -> {
          if (robots.containsKey(group)) {
            mention.report(
                Words.quote(group) + " names both a robot and a group",
                "Rename one of them: in a formula, a robot's name is a group of one.");
          }
        });
    return team;
  }

  /** A place that the world contains. */
  static String place(Value value, World world) {
    return checked(start(value, world), world).place();
  }

  private List<Robot> readEntry(Value value) {
    Fields entry = value.fields(KEYS);
    Optional<String> baseName = entry.readRequired("name", "r1", Value::name);
    Deviation deviation = entry.read("deviation", SettingsReader::deviation).orElse(usualDeviation);
    double radius = entry.read("radius", Value::nonNegativeNumber).orElse(0.0);
    Optional<Fields> ownStalls =
        entry.read("stalls", given -> given.fields(DelaysReader.STALLS_KEYS));
    Optional<Stalls> stalls = ownStalls.flatMap(DelaysReader::stalls);
    List<Delays.Standstill> scripted =
        ownStalls
            .flatMap(
                given ->
                    given.read("at", list -> list.each(item -> DelaysReader.standstill(item, ""))))
            .orElse(List.of());
    Set<String> groups = entry.find("groups").map(Names::read).orElse(Set.of());
    World world = world(entry);
    List<Start> starts = starts(entry, world);
    String name = baseName.orElseThrow(Problems::alreadyReported);
    checkLimits(value, starts.size(), groups.size());
    Value nameValue = entry.require("name", "r1");
    boolean numbered = entry.has("starts") || entry.has("count");
    Set<String> allGroups = numbered ? Names.with(groups, name) : groups;
    allGroups.stream()
        .filter(group -> numbered || !group.equals(name))
        .forEach(group -> groupMentions.putIfAbsent(group, nameValue));

    List<Robot> read = new ArrayList<>();
    Set<Start> refused = new HashSet<>();
    for (Start start : starts) {
      String robotName = numbered ? name + (read.size() + 1) : name;
      if (!refused.contains(start)
          && problems.attempt(() -> claim(start, world, robotName)).isEmpty()) {
        refused.add(start);
      }
      String place = world.contains(start.place()) ? start.place() : anyPlace(world);
      Robot robot = new Robot(robotName, world, place, allGroups, deviation, radius, stalls);
      scripted.forEach(
          each ->
              standstills.accept(new Delays.Standstill(robotName, each.time(), each.duration())));
      if (robots.putIfAbsent(robotName, robot) != null) {
        throw nameValue.error(
            "two robots are called " + Words.quote(robotName), "Give each a name of its own.");
      }
      read.add(robot);
    }
    return read;
  }

  private void checkLimits(Value entry, int count, int groups) {
    memberships += (long) count * groups;
    if (robots.size() + count > InputLimits.ROBOTS) {
      throw entry.error(
          "the team passes the limit of " + Words.count(InputLimits.ROBOTS, "robot"), "Use fewer.");
    }
    if (memberships > InputLimits.MEMBERSHIPS) {
      throw entry.error(
          "the robots pass the limit of "
              + Words.count(InputLimits.MEMBERSHIPS, "group")
              + " in all",
          "Use fewer.");
    }
  }

  private World world(Fields entry) {
    if (entry.has("lomap")) {
      entry.forbid(List.of("world"), "the LOMAP file gives the world already", "Keep one of them.");
      return worlds.lomap(entry.require("lomap", "robot.yaml")).graph();
    }
    Optional<Value> world = entry.find("world").or(() -> scenario.find("world"));
    if (world.isEmpty()) {
      throw scenario
          .whole()
          .error("\"world\" is missing", "Add one for the team, or give each robot its own.");
    }
    return worlds.world(world.get());
  }

  private List<Start> starts(Fields entry, World world) {
    if (entry.has("starts")) {
      entry.forbid(
          List.of("start", "count", "scen"),
          "\"starts\" gives the robots and their places already",
          "Use starts alone, or start with count, or scen with count.");
      Value list = entry.require("starts", "[a, b]");
      if (list.items().isEmpty()) {
        throw list.error("the list is empty", "Give a start for each robot.");
      }
      if (list.items().size() == 2
          && list.items().stream().allMatch(item -> item.isNumber() && !world.contains(item.name()))
          && world.contains(list.placeName())) {
        throw list.error(
            "this is one place, not a list of places",
            "Write \"start\" for one robot, or put each place in brackets of its own.");
      }
      return list.each(item -> start(item, world));
    }
    int count =
        entry.has("count") ? entry.require("count", "3").wholeNumber(1, InputLimits.ROBOTS) : 1;
    if (entry.has("scen")) {
      entry.forbid(
          List.of("start"), "the .scen file gives the starts already", "Keep one of them.");
      return scenStarts(entry.require("scen", "site.scen"), count, world);
    }
    if (entry.has("lomap") && !entry.has("start")) {
      return Collections.nCopies(count, initialVertex(entry.require("lomap", "robot.yaml")));
    }
    return Collections.nCopies(count, start(entry.require("start", "\"0,0\""), world));
  }

  private static Start start(Value value, World world) {
    return new Start(Places.canonical(world, value.placeName()), value::error);
  }

  private Start initialVertex(Value file) {
    List<String> initial = worlds.lomap(file).initial();
    if (initial.size() != 1) {
      throw file.error(
          "the file has " + Words.count(initial.size(), "initial node"),
          "Say with \"start\" where this robot begins.");
    }
    return new Start(initial.get(0), file::error);
  }

  /** Entries that name one file take its rows in turn. */
  private List<Start> scenStarts(Value file, int count, World world) {
    if (!(world instanceof Graph graph) || graph.grid().isEmpty()) {
      throw file.error("a .scen file needs a grid world", "Give the world its map.");
    }
    List<MovingAi.Start> rows = MovingAi.starts(folder.source(file), graph.grid().get());
    int end = scenRowsTaken.merge(folder.file(file).normalize(), count, Integer::sum);
    if (end > rows.size()) {
      throw file.error(
          "the file has " + Words.count(rows.size(), "start") + " for " + Words.count(end, "robot"),
          "Lower the count.");
    }
    return rows.subList(end - count, end).stream()
        .map(row -> new Start(row.cell(), row.row()::error))
        .toList();
  }

  private Start claim(Start start, World world, String robot) {
    String other = robotByStart.putIfAbsent(checked(start, world).place(), robot);
    if (other != null && avoidsCollisions) {
      throw start
          .error()
          .apply(
              other + " and " + robot + " both start at " + start.place(),
              "Give each robot a start of its own, or set collisions: ignore.");
    }
    return start;
  }

  private static Start checked(Start start, World world) {
    if (!world.contains(start.place())) {
      Problem why = Places.whyAbsent(world, start.place());
      throw start.error().apply(why.cause(), why.advice());
    }
    return start;
  }

  private static String anyPlace(World world) {
    if (world instanceof Graph graph) {
      return graph.vertices().get(0).name();
    }
    throw Problems.alreadyReported();
  }
}
