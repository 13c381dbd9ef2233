package dev.muster.planner.internal.counting;

import dev.muster.planner.internal.counting.team.Fleet;
import dev.muster.planner.internal.counting.team.RobotClass;
import java.util.List;
import java.util.Optional;

/** What {@code encoding: auto} stands for. */
final class MethodChoice {
  /** From this many robots to a class, it pays not to model each robot. */
  private static final int SWARM = 20;

  /** With collision avoidance, flows are weak and pay only for a much larger team. */
  private static final int CROWD = 100;

  /** Integer solvers are quick on flows only while the horizon is short. */
  private static final int SHORT_CROSSING = 4;

  /** In positions of a robot at a step. */
  private static final long LARGE_MODEL = 80_000;

  private MethodChoice() {}

  /** The methods to try in turn. The last is complete. */
  static List<Method> automatic(Fleet fleet, Optional<Integer> horizon) {
    boolean collisions = fleet.scenario().avoidsCollisions();
    boolean swarm = fleet.size() >= (collisions ? CROWD : SWARM) * RobotClass.of(fleet).size();
    boolean flows =
        swarm
            && fleet.tau() == 0
            && fleet.counts().stream().allMatch(count -> count.inner().isPropositional());
    Method complete = flows ? Method.AGGREGATE : Method.INDIVIDUAL;
    if (flows && fleet.crossing() <= SHORT_CROSSING) {
      return List.of(complete);
    }
    if (!collisions && (swarm || fleet.size() >= CROWD)) {
      return List.of(Method.SQUADS, complete);
    }
    return isLarge(fleet, horizon) ? List.of(Method.REGIONS, complete) : List.of(complete);
  }

  static boolean isLarge(Fleet fleet, Optional<Integer> horizon) {
    return fleet.positionCount() * horizon.orElseGet(() -> 3 * fleet.crossing()) > LARGE_MODEL;
  }
}
