package dev.muster.sim.internal.log;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The least and the greatest factor seen on each robot's travel times. The time between two commits
 * includes any waiting, and a wait ends with someone else's commit. So unless the log gives
 * arrivals, a step that ends in a joint commit does not raise the upper bound.
 */
final class DeviationEstimate {
  private static final int DECIMALS = 3;

  private final List<String> names;
  private final double[] departures;
  private final List<DoubleSummaryStatistics> all;
  private final List<DoubleSummaryStatistics> withoutWaiting;
  private int commitsInInstant;
  private int unsureRobot = -1;
  private double unsureFactor;

  DeviationEstimate(Scenario scenario) {
    names = scenario.robots().stream().map(Robot::name).toList();
    departures = new double[names.size()];
    all = Stream.generate(DoubleSummaryStatistics::new).limit(names.size()).toList();
    withoutWaiting = Stream.generate(DoubleSummaryStatistics::new).limit(names.size()).toList();
  }

  /** Leaves out the first steps, for a log that does not say when they began. */
  void forgetStart() {
    Arrays.fill(departures, Double.NaN);
  }

  void setOut(int robot, double time) {
    departures[robot] = time;
  }

  void step(int robot, double nominal, double committed, OptionalDouble arrived) {
    double factor = (arrived.orElse(committed) - departures[robot]) / nominal;
    departures[robot] = committed;
    commitsInInstant++;
    if (Double.isNaN(factor)) {
      return;
    }
    all.get(robot).accept(factor);
    if (arrived.isPresent()) {
      withoutWaiting.get(robot).accept(factor);
    } else {
      unsureRobot = robot;
      unsureFactor = factor;
    }
  }

  void endInstant() {
    if (commitsInInstant == 1 && unsureRobot >= 0) {
      withoutWaiting.get(unsureRobot).accept(unsureFactor);
    }
    commitsInInstant = 0;
    unsureRobot = -1;
  }

  /** A line for each robot that has made a step, with the key to paste into a scenario. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int robot = 0; robot < names.size(); robot++) {
      DoubleSummaryStatistics seen = all.get(robot);
      boolean mayHaveWaited = withoutWaiting.get(robot).getCount() == 0;
      if (seen.getCount() > 0) {
        double high = (mayHaveWaited ? seen : withoutWaiting.get(robot)).getMax();
        lines.add(
            "%s  deviation: [%s, %s]  # %s%s"
                .formatted(
                    names.get(robot),
                    outward(Math.min(1, seen.getMin()), RoundingMode.FLOOR),
                    outward(Math.max(1, high), RoundingMode.CEILING),
                    Words.count(seen.getCount(), "step"),
                    mayHaveWaited ? ", with any waiting counted as travel" : ""));
      }
    }
    return lines;
  }

  /** First to six decimals, so that the rounding of logged times does not widen 1.2 to 1.201. */
  private static String outward(double factor, RoundingMode mode) {
    BigDecimal rounded = new BigDecimal(Numbers.fixed(factor, 6)).setScale(DECIMALS, mode);
    return rounded.max(BigDecimal.ONE.movePointLeft(DECIMALS)).stripTrailingZeros().toPlainString();
  }
}
