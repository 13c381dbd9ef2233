package dev.muster.planner.internal.discrete;

import dev.muster.planner.internal.discrete.team.GraphTeam;
import java.util.List;

/** The values of the {@code encoding} option. */
public enum Method {
  AUTO,
  INDIVIDUAL,
  GRID,
  AGGREGATE,
  REGIONS,
  SQUADS,
  MAPF;

  /** From this many robots to a class, it pays not to model each robot. */
  private static final int SWARM = 20;

  /** With collision avoidance, flows are weak and pay only for a much larger team. */
  private static final int CROWD = 100;

  /** Integer solvers are quick on flows only while the horizon is short. */
  private static final int SHORT_CROSSING = 4;

  /** Whether the method may miss a plan that exists. */
  boolean isQuick() {
    return this == REGIONS || this == SQUADS || this == MAPF;
  }

  /** Flows in a world that is quickly crossed are found at once, and are proven shortest. */
  static boolean flowsComeFirst(GraphProblem problem) {
    return problem.team().stepsAreTime() && automatic(problem).equals(List.of(AGGREGATE));
  }

  /** What {@link #AUTO} tries after path finding: a complete method, perhaps after a quick one. */
  static List<Method> automatic(GraphProblem problem) {
    GraphTeam team = problem.team();
    boolean collisions = team.scenario().avoidsCollisions();
    boolean swarm = team.size() >= (collisions ? CROWD : SWARM) * team.classes().size();
    boolean flows =
        swarm && team.tau() == 0 && team.headway() == 0 && team.counts().arePropositional();
    Method complete = flows ? AGGREGATE : INDIVIDUAL;
    if (flows && team.crossing() <= SHORT_CROSSING) {
      return List.of(complete);
    }
    if (!collisions && (swarm || team.size() >= CROWD)) {
      return List.of(SQUADS, complete);
    }
    return problem.regionsPay() ? List.of(REGIONS, complete) : List.of(complete);
  }
}
