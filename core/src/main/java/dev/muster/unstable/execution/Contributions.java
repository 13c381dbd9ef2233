package dev.muster.unstable.execution;

import dev.muster.formula.Formula;
import dev.muster.scenario.Observation;
import dev.muster.unstable.automata.RouteWord;
import dev.muster.unstable.logic.Lasso;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What the robots of a plan add to one counter.
 *
 * @param fixed how many robots satisfy it all the time
 * @param varying the robots that satisfy it only some of the time
 * @param visitors the members that ever show one of its labels, ascending
 * @param othersSatisfy whether the other members satisfy it
 */
public record Contributions(
    int fixed, List<Share> varying, List<Share> visitors, boolean othersSatisfy) {
  /** When one robot satisfies the counter. */
  public static final class Share {
    private final int robot;
    private final Lasso route;
    private final boolean[] atSteps;
    private final boolean[] afterSteps;

    Share(int robot, RouteWord word, Formula inner, Observation observation) {
      this.robot = robot;
      route = word.lasso();
      atSteps = word.valuesAtSteps(inner);
      afterSteps = observation == Observation.STATE ? atSteps : word.valuesAfterSteps(inner);
    }

    public int robot() {
      return robot;
    }

    /** In a letter in which the robot has this local counter, just committed or not. */
    public boolean holds(int counter, boolean committing) {
      return (committing ? atSteps : afterSteps)[route.positionOf(counter)];
    }

    /** In every letter in which the robot has this local counter. */
    public boolean holdsThroughout(int counter) {
      return holds(counter, true) && holds(counter, false);
    }

    public boolean variesFrom(int first) {
      return IntStream.range(first, route.length())
          .anyMatch(step -> atSteps[step] != atSteps[first] || afterSteps[step] != atSteps[first]);
    }
  }

  public int count(Predicate<Share> satisfies) {
    int count = fixed;
    for (Share share : varying) {
      count += satisfies.test(share) ? 1 : 0;
    }
    return count;
  }
}
