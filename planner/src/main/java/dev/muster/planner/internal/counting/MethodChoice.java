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

  /** In positions of a robot at a step: above this, going by regions is likely to be quicker. */
  private static final long MEDIUM_MODEL = 30_000;

  /** A search for the horizon has several hard models to refute, so regions pay sooner. */
  private static final int COST_OF_SEARCHING = 5;

  private MethodChoice() {}

  /** A complete method, which may have a quick one before it. */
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
    return regionsPay(fleet, horizon) ? List.of(Method.REGIONS, complete) : List.of(complete);
  }

  static boolean regionsPay(Fleet fleet, Optional<Integer> horizon) {
    long steps = horizon.orElseGet(() -> COST_OF_SEARCHING * 3 * fleet.crossing());
    return fleet.positionCount() * steps > MEDIUM_MODEL;
  }
}
