package dev.muster.planner.internal.discrete.quick;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Label;
import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.Spacing;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.scenario.Robot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A team's problem with regions in place of vertices. One step of it is a stage of the plan. */
final class RegionAbstraction {
  private final GraphTeam detailed;
  private final Map<StepGraph, Regions> regions = new LinkedHashMap<>();
  private final GraphTeam coarse;

  RegionAbstraction(GraphTeam team) {
    this.detailed = team;
    List<Label> labels = team.counts().labels();
    List<Robot> robots = new ArrayList<>();
    for (int robot = 0; robot < team.size(); robot++) {
      Regions cut = regions.computeIfAbsent(team.world(robot), world -> new Regions(world, labels));
      Robot original = team.scenario().robots().get(robot);
      // No radius: a region has no shape, and the routing on the map keeps the headway.
      robots.add(
          new Robot(
              original.name(),
              cut.graph(),
              cut.nameAround(team.start(robot)),
              original.groups(),
              original.deviation()));
    }
    // Robots that take turns at a border cross it at different times, which is a spread of one
    // stage.
    int tau = team.tau() > 0 || team.scenario().avoidsCollisions() ? 1 : 0;
    this.coarse = team.movedTo(robots, tau, this::spacing);
  }

  GraphTeam coarse() {
    return coarse;
  }

  /** The vertices of one of a robot's regions. The caller must not change the set. */
  BitSet members(int robot, int region) {
    return requireNonNull(regions.get(detailed.world(robot))).members(region);
  }

  private Spacing spacing(List<String> places) {
    if (!detailed.scenario().avoidsCollisions()) {
      return new Spacing.None();
    }
    Map<String, Integer> sizes = new HashMap<>();
    for (Regions cut : regions.values()) {
      for (int region = 0; region < cut.graph().vertices().size(); region++) {
        sizes.merge(
            cut.graph().vertices().get(region).name(),
            cut.members(region).cardinality(),
            Math::max);
      }
    }
    int[] room = places.stream().mapToInt(place -> sizes.getOrDefault(place, 0)).toArray();
    return new Spacing.Room(place -> room[place]);
  }
}
