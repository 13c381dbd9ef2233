package dev.muster.sim.internal.log;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The least and the greatest factor seen on each robot's travel times. The time between two commits
 * includes any waiting, and a wait ends with someone else's commit. So unless the log gives
 * arrivals, a step that ends in a joint commit does not raise the upper bound. Steps that the
 * scenario's zones or stalls explain are left out.
 */
final class DeviationEstimate {
  private static final int DECIMALS = 3;
  private static final int MOST_LINES = 20;

  /** The factors seen on some robots. */
  private record Range(String name, double low, double high, long steps, boolean mayHaveWaited) {
    String line() {
      return "%s  deviation: [%s, %s]  # %s%s"
          .formatted(
              name,
              outward(Math.min(1, low), RoundingMode.FLOOR),
              outward(Math.max(1, high), RoundingMode.CEILING),
              Words.count(steps, "step"),
              mayHaveWaited ? ", with any waiting counted as travel" : "");
    }
  }

  private final List<String> names;
  private final StepLimits limits;
  private final List<DoubleSummaryStatistics> all;
  private final List<DoubleSummaryStatistics> withoutWaiting;
  private int commitsInInstant;
  private int unsureRobot = -1;
  private double unsureFactor;

  DeviationEstimate(Scenario scenario, StepLimits limits) {
    names = scenario.robots().stream().map(Robot::name).toList();
    this.limits = limits;
    all = Stream.generate(DoubleSummaryStatistics::new).limit(names.size()).toList();
    withoutWaiting = Stream.generate(DoubleSummaryStatistics::new).limit(names.size()).toList();
  }

  void step(int robot, WayTimes.Way way) {
    double factor = way.travel() / limits.nominal(robot, way.counter());
    commitsInInstant++;
    if (!(factor > 0)
        || limits.conditions(robot, way.counter()).zoned()
        || hidesStall(robot, way)) {
      return;
    }
    all.get(robot).accept(factor);
    if (way.hasArrival()) {
      withoutWaiting.get(robot).accept(factor);
    } else if (!limits.newsIsLate()) {
      unsureRobot = robot;
      unsureFactor = factor;
    }
  }

  private boolean hidesStall(int robot, WayTimes.Way way) {
    return way.stoodAtStart() + way.stoodLater() == 0
        && (limits.suggestsStall(robot, way.counter(), way.travel())
            || limits.scripted(
                    names.get(robot)::equals, way.departure(), way.departure() + way.travel())
                > 0);
  }

  void endInstant() {
    if (commitsInInstant == 1 && unsureRobot >= 0) {
      withoutWaiting.get(unsureRobot).accept(unsureFactor);
    }
    commitsInInstant = 0;
    unsureRobot = -1;
  }

  /**
   * A line for each robot that has made a step, with the key to paste into a scenario. A fleet gets
   * one for all, and those of its fastest and its slowest robot.
   */
  List<String> lines() {
    List<Range> ranges =
        IntStream.range(0, names.size())
            .filter(robot -> all.get(robot).getCount() > 0)
            .mapToObj(this::range)
            .toList();
    if (ranges.size() <= MOST_LINES) {
      return ranges.stream().map(Range::line).toList();
    }
    Range fastest = Collections.min(ranges, Comparator.comparingDouble(Range::low));
    Range slowest = Collections.max(ranges, Comparator.comparingDouble(Range::high));
    Range fleet =
        new Range(
            "all " + Words.count(ranges.size(), "robot"),
            fastest.low(),
            slowest.high(),
            ranges.stream().mapToLong(Range::steps).sum(),
            slowest.mayHaveWaited());
    return Stream.of(fleet, fastest, slowest).distinct().map(Range::line).toList();
  }

  private Range range(int robot) {
    DoubleSummaryStatistics seen = all.get(robot);
    boolean mayHaveWaited = withoutWaiting.get(robot).getCount() == 0;
    double high = (mayHaveWaited ? seen : withoutWaiting.get(robot)).getMax();
    return new Range(names.get(robot), seen.getMin(), high, seen.getCount(), mayHaveWaited);
  }

  /** First to six decimals, so that the rounding of logged times does not widen 1.2 to 1.201. */
  static String outward(double factor, RoundingMode mode) {
    BigDecimal rounded = new BigDecimal(Numbers.fixed(factor, 6)).setScale(DECIMALS, mode);
    return rounded.max(BigDecimal.ONE.movePointLeft(DECIMALS)).stripTrailingZeros().toPlainString();
  }
}
