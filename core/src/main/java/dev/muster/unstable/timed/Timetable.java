package dev.muster.unstable.timed;

import dev.muster.plan.Route;
import dev.muster.plan.Step;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** When one robot commits each step if it is never late, and what it shows at any time. */
final class Timetable {
  private final List<Step> steps;
  private final int prefix;
  private final double tolerance;

  /** The planned time of each step, and last the time at which the route starts over. */
  private final double[] times;

  Timetable(Route route, int prefix, double tick) {
    this.steps = route.steps();
    this.prefix = prefix;
    this.tolerance = 1e-7 * tick;
    this.times = new double[steps.size() + 1];
    // Its sum is compensated, and so stays within the tolerance over any number of steps.
    DoubleSummaryStatistics elapsed = new DoubleSummaryStatistics();
    for (int step = 0; step < steps.size(); step++) {
      elapsed.accept(steps.get(step).duration() + steps.get(step).slack());
      times[step + 1] = elapsed.getSum();
    }
  }

  /**
   * A vertex is shown at the instant of its commit, and afterwards for as long as the robot stays.
   */
  Optional<String> shownAt(double time) {
    double end = times[steps.size()];
    double late = time + tolerance;
    double folded = late < end ? late : times[prefix] + (late - end) % (end - times[prefix]);
    int found = Arrays.binarySearch(times, 0, steps.size(), folded);
    int step = found >= 0 ? found : -found - 2;
    Optional<String> vertex = steps.get(step).vertex();
    boolean stays = vertex.equals(steps.get(step + 1 < steps.size() ? step + 1 : prefix).vertex());
    return stays || folded - times[step] <= 2 * tolerance ? vertex : Optional.empty();
  }
}
