package dev.muster.planner.internal.counting.quick;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Label;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.Spacing;
import dev.muster.planner.internal.counting.team.Terrain;
import dev.muster.scenario.Robot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A team's problem with regions in place of vertices. One step of it is a stage of the plan. */
final class Outline {
  private final Fleet detailed;
  private final Map<Terrain, Regions> regions = new LinkedHashMap<>();
  private final Fleet coarse;

  Outline(Fleet fleet) {
    this.detailed = fleet;
    List<Label> labels = fleet.counts().labels();
    List<Robot> robots = new ArrayList<>();
    for (int robot = 0; robot < fleet.size(); robot++) {
      Regions cut =
          regions.computeIfAbsent(fleet.terrain(robot), terrain -> new Regions(terrain, labels));
      Robot original = fleet.scenario().robots().get(robot);
      robots.add(
          new Robot(
              original.name(),
              cut.graph(),
              cut.nameAround(fleet.start(robot)),
              original.groups(),
              original.deviation()));
    }
    // Robots that take turns at a border cross it at different times, which is a spread of one
    // stage.
    int tau = fleet.tau() > 0 || fleet.scenario().avoidsCollisions() ? 1 : 0;
    this.coarse = fleet.movedTo(robots, tau, this::spacing);
  }

  Fleet coarse() {
    return coarse;
  }

  /** The vertices of one of a robot's regions. The caller must not change the set. */
  BitSet members(int robot, int region) {
    return requireNonNull(regions.get(detailed.terrain(robot))).members(region);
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
