package dev.muster.planner.internal.counting.routing;

import dev.muster.formula.Constant;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.Terrain;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** What a set of facts asks of one robot. */
public final class Duties {
  private Duties() {}

  /** For each step, the vertices at which the robot shows all of its facts. */
  public static List<BitSet> allowed(Fleet fleet, int robot, int horizon, List<Fact> facts) {
    Terrain terrain = fleet.terrain(robot);
    List<BitSet> allowed =
        Stream.generate(() -> (BitSet) terrain.where(Constant.TRUE).clone())
            .limit(horizon)
            .toList();
    for (Fact fact : facts) {
      if (fact instanceof Fact.Shows shows && shows.robot() == robot) {
        allowed.get(shows.step()).and(terrain.where(shows.condition()));
      }
    }
    return allowed;
  }
}
