package dev.muster.planner.internal.counting;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.planner.internal.cltl.LassoSearch;
import dev.muster.planner.internal.counting.team.Fleet;
import java.util.List;
import java.util.Optional;

/** Which horizons to try, in ascending order. */
final class Horizons {
  private static final int LEAST_REACH = 32;

  /** In positions of a robot at a step: a model that can still be refuted in seconds. */
  static final long MODEST_MODEL = 60_000;

  /** The same for a search that must leave time for another. */
  private static final long SMALL_MODEL = 20_000;

  private Horizons() {}

  /** For a complete search. A given horizon comes at once, unless its model is large. */
  static List<Integer> toDecide(Fleet fleet, Optional<Integer> given) {
    int longest = given.orElseGet(() -> longest(fleet, MODEST_MODEL));
    boolean direct = given.isPresent() && fleet.positionCount() * longest <= 2 * MODEST_MODEL;
    return direct ? List.of(longest) : LassoSearch.growing(0, longest);
  }

  /** For flows, where short horizons are so much cheaper that they always come first. */
  static List<Integer> forFlows(Fleet fleet, Optional<Integer> given) {
    return LassoSearch.growing(0, given.orElseGet(() -> longest(fleet, Long.MAX_VALUE)));
  }

  /** For a plan that parks, where the shortest horizon that will do is wanted. */
  static List<Integer> toPark(Fleet fleet, Optional<Integer> given) {
    return LassoSearch.growing(0, given.orElseGet(() -> longest(fleet, MODEST_MODEL)));
  }

  /** For the smaller problem that a quick method poses. */
  static List<Integer> toTry(Fleet fleet, Optional<Integer> given) {
    return LassoSearch.growing(0, given.orElseGet(() -> longest(fleet, SMALL_MODEL)));
  }

  /**
   * A horizon that lets the team cross its world for each temporal operator of the mission. Where
   * that would make a large model, only four crossings.
   */
  static int longest(Fleet fleet, long largestModel) {
    int crossing = fleet.crossing();
    long operators =
        fleet.scenario().mission().stream()
            .mapToLong(requirement -> temporalOperators(requirement.formula()))
            .sum();
    long queue = fleet.scenario().avoidsCollisions() ? fleet.size() * (fleet.tau() + 1L) : 0;
    long ample =
        Math.min((operators + 2) * (2L * crossing + queue), largestModel / fleet.positionCount());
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
