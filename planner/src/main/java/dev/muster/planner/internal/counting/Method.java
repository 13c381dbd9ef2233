package dev.muster.planner.internal.counting;

import dev.muster.planner.internal.counting.team.Fleet;
import java.util.List;

/** The values of the {@code encoding} option. */
public enum Method {
  AUTO,
  INDIVIDUAL,
  GRID,
  AGGREGATE,
  REGIONS,
  SQUADS;

  /** From this many robots to a class, it pays not to model each robot. */
  private static final int SWARM = 20;

  /** With collision avoidance, flows are weak and pay only for a much larger team. */
  private static final int CROWD = 100;

  /** Integer solvers are quick on flows only while the horizon is short. */
  private static final int SHORT_CROSSING = 4;

  /** Whether the method may miss a plan that exists. */
  boolean isQuick() {
    return this == REGIONS || this == SQUADS;
  }

  /** What {@link #AUTO} stands for: a complete method, which may have a quick one before it. */
  static List<Method> automatic(GraphProblem problem) {
    Fleet fleet = problem.fleet();
    boolean collisions = fleet.scenario().avoidsCollisions();
    boolean swarm = fleet.size() >= (collisions ? CROWD : SWARM) * fleet.classes().size();
    boolean flows = swarm && fleet.tau() == 0 && fleet.counts().arePropositional();
    Method complete = flows ? AGGREGATE : INDIVIDUAL;
    if (flows && fleet.crossing() <= SHORT_CROSSING) {
      return List.of(complete);
    }
    if (!collisions && (swarm || fleet.size() >= CROWD)) {
      return List.of(SQUADS, complete);
    }
    return problem.regionsPay() ? List.of(REGIONS, complete) : List.of(complete);
  }
}
