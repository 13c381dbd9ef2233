package dev.muster.planner.internal.cltl;

import dev.muster.formula.Count;
import dev.muster.formula.Operator;
import dev.muster.internal.logic.NormalForm;
import dev.muster.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts robot by robot, allowing for a spread of τ: rows (22) to (25) of the paper. While the
 * anchor time is t each robot is somewhere from step t to t + τ, so it is sure to count only if it
 * satisfies the inner formula at all of them.
 */
final class RobotCensus implements Census {
  private final Timeline timeline;
  private final List<Robot> robots;
  private final int tau;
  private final List<InnerLayer> layers;

  RobotCensus(Circuit circuit, Timeline timeline, List<Robot> robots, int tau) {
    this.timeline = timeline;
    this.robots = robots;
    this.tau = tau;
    this.layers =
        IntStream.range(0, robots.size())
            .mapToObj(robot -> new InnerLayer(circuit, timeline, robot))
            .toList();
  }

  @Override
  public int[] anyReached(List<Count> counts) {
    List<int[]> ways = new ArrayList<>();
    counts.forEach(count -> ways.add(pooled(List.of(count))));
    if (tau > 0 && counts.size() > 1) {
      ways.add(pooled(counts));
    }
    return timeline.any(ways);
  }

  @Override
  public int reachedAtFirst(Count count) {
    return timeline.atLeast(count.minimum(), contributions(List.of(count)))[0];
  }

  /** With more robots in the pool than the counts can hold unreached, one count is reached. */
  private int[] pooled(List<Count> counts) {
    int needed = counts.stream().mapToInt(count -> count.minimum() - 1).sum() + 1;
    List<int[]> now = contributions(counts);
    int[] surely =
        timeline.atLeast(needed, now.stream().map(one -> timeline.throughout(one, tau)).toList());
    // Some robot is at step t itself, but it can be any robot of the team.
    boolean anchorIsEnough = tau > 0 && needed == 1 && now.size() == robots.size();
    return anchorIsEnough ? timeline.any(List.of(surely, timeline.all(now))) : surely;
  }

  /** For each robot that can add to one of the counts, the steps at which it does. */
  private List<int[]> contributions(List<Count> counts) {
    List<int[]> contributions = new ArrayList<>();
    for (int robot = 0; robot < robots.size(); robot++) {
      Robot member = robots.get(robot);
      counts.stream()
          .filter(count -> member.belongsTo(count.group()))
          .map(Count::inner)
          .reduce((left, right) -> Operator.OR.of(left, right))
          .map(NormalForm::of)
          .map(layers.get(robot)::signal)
          .ifPresent(contributions::add);
    }
    return contributions;
  }
}
