package dev.muster.planner.internal.cltl;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.scenario.Robot;
import dev.muster.unstable.logic.NormalForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Counts robot by robot, allowing for a spread of τ: rows (22) to (25) of the paper. While the
 * anchor time is t each robot is somewhere from step t to t + τ, so it is sure to count only if it
 * satisfies the inner formula at all of them.
 */
final class RobustCounts {
  private final Timeline timeline;
  private final List<Robot> robots;
  private final List<Integer> weights;
  private final int tau;
  private final List<LtlSignals> layers;

  /** Each robot counts as many times as its weight says. */
  RobustCounts(Timeline timeline, List<Robot> robots, List<Integer> weights, int tau) {
    this.timeline = timeline;
    this.robots = robots;
    this.weights = weights;
    this.tau = tau;
    this.layers =
        IntStream.range(0, robots.size())
            .mapToObj(
                robot ->
                    new LtlSignals(
                        timeline,
                        labels -> timeline.facts(step -> new Fact.Shows(robot, labels, step))))
            .toList();
  }

  int[] anyReached(List<Count> counts) {
    List<int[]> ways = new ArrayList<>();
    counts.forEach(count -> ways.add(pooled(List.of(count))));
    if (tau > 0 && counts.size() > 1) {
      ways.add(pooled(counts));
    }
    return timeline.any(ways);
  }

  /** With more robots in the pool than the counts can hold unreached, one count is reached. */
  private int[] pooled(List<Count> counts) {
    int needed = counts.stream().mapToInt(count -> count.minimum() - 1).sum() + 1;
    Map<Integer, int[]> now = contributions(counts);
    Map<Integer, int[]> surely = new TreeMap<>();
    now.forEach((robot, signal) -> surely.put(robot, timeline.throughout(signal, tau)));
    int[] reached = atLeast(needed, surely);
    // Some robot is at step t itself, but it can be any robot of the team.
    boolean anchorIsEnough = tau > 0 && needed == 1 && now.size() == robots.size();
    return anchorIsEnough
        ? timeline.any(List.of(reached, timeline.all(List.copyOf(now.values()))))
        : reached;
  }

  /**
   * Exact for equal weights. For unequal ones it asks, for some weight, for so many robots at least
   * that heavy that even the lightest choice of them is enough.
   */
  private int[] atLeast(int needed, Map<Integer, int[]> signals) {
    List<Integer> lightestFirst =
        signals.keySet().stream().sorted(Comparator.comparing(weights::get)).toList();
    List<int[]> ways = new ArrayList<>();
    int fewest = Integer.MAX_VALUE;
    for (int weight : lightestFirst.stream().map(weights::get).distinct().toList()) {
      List<Integer> heavy =
          lightestFirst.stream().filter(robot -> weights.get(robot) >= weight).toList();
      int taken = 0;
      int sum = 0;
      while (sum < needed && taken < heavy.size()) {
        sum += weights.get(heavy.get(taken++));
      }
      if (sum >= needed && taken < fewest) {
        fewest = taken;
        ways.add(timeline.atLeast(taken, heavy.stream().map(signals::get).toList()));
      }
    }
    return timeline.any(ways);
  }

  /** For each robot that can add to one of the counts, the steps at which it does. */
  private Map<Integer, int[]> contributions(List<Count> counts) {
    Map<Integer, int[]> contributions = new TreeMap<>();
    for (int robot = 0; robot < robots.size(); robot++) {
      Robot member = robots.get(robot);
      Optional<Formula> inner =
          counts.stream()
              .filter(count -> member.belongsTo(count.group()))
              .map(Count::inner)
              .reduce((left, right) -> Operator.OR.of(left, right));
      if (inner.isPresent()) {
        contributions.put(robot, layers.get(robot).signal(NormalForm.of(inner.get())));
      }
    }
    return contributions;
  }
}
