package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.catl.motion.MotionLimits;
import dev.muster.planner.internal.catl.motion.MotionPlanner;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import dev.muster.world.Vertex;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides from a scenario and its options whether paths are planned, and within what limits. */
final class MotionOptions {
  private final Scenario scenario;
  private final PlannerSettings settings;
  private final List<Vertex> vertices;

  MotionOptions(Scenario scenario, PlannerSettings settings) {
    this.scenario = scenario;
    this.settings = settings;
    this.vertices =
        scenario.robots().stream()
            .map(Robot::graph)
            .distinct()
            .flatMap(graph -> graph.vertices().stream())
            .toList();
  }

  void validate() {
    Set<String> groups = new LinkedHashSet<>();
    scenario.robots().forEach(robot -> groups.addAll(robot.groups()));
    scenario.robots().forEach(robot -> groups.add(robot.name()));
    for (String layer : layerNames()) {
      if (!groups.contains(layer)) {
        throw scenario.error(
            "planner.layers",
            "no group or robot is called " + Words.quote(layer),
            Suggestions.advice(layer, groups));
      }
    }
    for (Vertex vertex : isPossible() ? vertices : List.<Vertex>of()) {
      if (!(MotionPlanner.suitableRadius(List.of(vertex), 1) > 0)) {
        throw scenario.error(
            "world.vertices." + vertex.name(),
            "this polygon encloses no area",
            "List its corners in order around it.");
      }
    }
  }

  /** What to tell the user if only some vertices have polygons. */
  Optional<String> whyNoPaths() {
    return vertices.stream()
        .filter(vertex -> vertex.polygon().isEmpty())
        .findFirst()
        .filter(
            vertex ->
                settings.get(CatlOptions.MOTION)
                    && vertices.stream().anyMatch(other -> other.polygon().isPresent()))
        .map(
            vertex ->
                "No paths are planned, because the vertex "
                    + Words.quote(vertex.name())
                    + " has no polygon.");
  }

  /** No less than any robot's own. By default it suits the polygons if paths are planned. */
  double radius() {
    double asked =
        settings
            .find(CatlOptions.RADIUS)
            .orElseGet(
                () ->
                    isPossible()
                        ? MotionPlanner.suitableRadius(vertices, scenario.robots().size())
                        : 0);
    return scenario.robots().stream().mapToDouble(Robot::radius).reduce(asked, Math::max);
  }

  /** Empty if no paths are to be planned. */
  Optional<MotionLimits> limits() {
    if (!isPossible()) {
      return Optional.empty();
    }
    return Optional.of(
        new MotionLimits(
            radius(),
            settings.find(CatlOptions.SPEED).orElse(Double.POSITIVE_INFINITY),
            scenario.robots().stream().map(this::layer).toList()));
  }

  private boolean isPossible() {
    return settings.get(CatlOptions.MOTION)
        && vertices.stream().allMatch(vertex -> vertex.polygon().isPresent());
  }

  /** The first listed group that the robot is in; −1 is the ground. */
  private int layer(Robot robot) {
    List<String> names = layerNames();
    return IntStream.range(0, names.size())
        .filter(
            layer ->
                robot.name().equals(names.get(layer)) || robot.groups().contains(names.get(layer)))
        .findFirst()
        .orElse(-1);
  }

  private List<String> layerNames() {
    return settings.find(CatlOptions.LAYERS).stream()
        .flatMap(text -> Arrays.stream(text.split(",", -1)))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
