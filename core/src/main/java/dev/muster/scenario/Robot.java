package dev.muster.scenario;

import dev.muster.formula.Group;
import dev.muster.world.Graph;
import dev.muster.world.World;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** One member of the team. Its name is a group too, without being listed in {@code groups}. */
public record Robot(
    String name, World world, String start, Set<String> groups, Deviation deviation) {
  public Robot {
    groups = Collections.unmodifiableSet(new LinkedHashSet<>(groups));
    if (!world.contains(start)) {
      throw new IllegalArgumentException(
          name + " starts at " + start + ", which is not in its world");
    }
  }

  /** The robot's world, for planners that work on graphs and grids. */
  public Graph graph() {
    return (Graph) world;
  }

  public boolean belongsTo(Group group) {
    return group.isTeam() || name.equals(group.name()) || groups.contains(group.name());
  }
}
