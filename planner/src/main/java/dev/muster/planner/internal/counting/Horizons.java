package dev.muster.planner.internal.counting;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.planner.internal.counting.team.Fleet;

/** How far to search when the scenario names none. */
final class Horizons {
  private static final int LEAST_REACH = 32;

  /** In positions of a robot at a step: a model that can still be refuted in seconds. */
  private static final long MODEST_MODEL = 60_000;

  private Horizons() {}

  /**
   * A horizon that lets the team cross its world for each temporal operator of the mission. Where
   * that would make a large model, only four crossings.
   */
  static int longest(Fleet fleet) {
    int crossing = fleet.crossing();
    long operators =
        fleet.scenario().mission().stream()
            .mapToLong(requirement -> temporalOperators(requirement.formula()))
            .sum();
    long queue = fleet.scenario().avoidsCollisions() ? fleet.size() * (fleet.tau() + 1L) : 0;
    long ample =
        Math.min((operators + 2) * (2L * crossing + queue), MODEST_MODEL / fleet.positionCount());
    long longest = Math.max(Math.max(LEAST_REACH, 4L * crossing), ample);
    return (int) Math.min(longest, CountingPlanner.HORIZON.most());
  }

  private static long temporalOperators(Formula formula) {
    long operators = 0;
    for (Formula part : formula.subformulas()) {
      if (part instanceof Count count) {
        operators += temporalOperators(count.inner());
      } else if (part instanceof Operation operation && operation.operator().isTemporal()) {
        operators++;
      }
    }
    return operators;
  }
}
