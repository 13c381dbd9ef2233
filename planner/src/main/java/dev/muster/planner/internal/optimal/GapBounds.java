package dev.muster.planner.internal.optimal;

import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.DelayBounds;
import dev.muster.unstable.motion.PassingOrder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Closed-form bounds on the time between tasks in the field, when all wait for all at the start of
 * each lap and no task is lost by being split.
 *
 * <p>Where travel times were rounded, the robots' durations of one step differ. Nobody commits a
 * step sooner than by the shortest durations before it, nor later than by the longest.
 *
 * @param end when a lap ends
 * @param tasks when tasks are planned, from the start of a lap
 * @param deviation the widest of any robot
 */
record GapBounds(Time end, List<Time> tasks, Deviation deviation) {
  /**
   * Sums over the steps from the start of a lap.
   *
   * @param shortest of the shortest nominal duration of each
   * @param longest of the longest, as in lockstep
   * @param slowest of the longest when each robot is as slow as it may be
   */
  record Time(BigDecimal shortest, BigDecimal longest, BigDecimal slowest) {
    Time after(double[] durations, TeamSlots slots) {
      DoubleSummaryStatistics nominal = Arrays.stream(durations).summaryStatistics();
      BigDecimal slow =
          IntStream.range(0, durations.length)
              .mapToObj(
                  slot ->
                      times(
                          BigDecimal.valueOf(durations[slot]),
                          slots.robot(slot).deviation().high()))
              .reduce(BigDecimal.ZERO, BigDecimal::max);
      return new Time(
          shortest.add(BigDecimal.valueOf(nominal.getMin())),
          longest.add(BigDecimal.valueOf(nominal.getMax())),
          slowest.add(slow));
    }
  }

  /** Drops the noise of fractions that have no end as decimals. */
  private static final MathContext DIGITS = new MathContext(14);

  static GapBounds of(TeamSlots slots, OptimalRun optimal, TeamRun run, BitSet taskStates) {
    List<Time> tasks = new ArrayList<>();
    Time time = new Time(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
    for (int step = run.prefix(); step < run.length(); step++) {
      if (taskStates.get(optimal.states().get(step))) {
        tasks.add(time);
      }
      time = time.after(run.durations(step), slots);
    }
    Deviation widest =
        IntStream.range(0, slots.size())
            .mapToObj(slot -> slots.robot(slot).deviation())
            .reduce(
                Deviation.NONE,
                (a, b) -> new Deviation(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())));
    return new GapBounds(time, tasks, widest);
  }

  /** The largest gap in lockstep at nominal times. */
  double cost() {
    return number(largestGap(Time::longest, Time::longest));
  }

  /** The time of a lap, likewise. */
  double lap() {
    return number(end.longest());
  }

  /** What can make robots later than their deviations allow, as the subject of a sentence. */
  static Optional<String> brokenBy(Scenario scenario) {
    return DelayBounds.exceededBy(scenario, Execution.WAITS)
        .or(
            () ->
                PassingOrder.isNeeded(scenario)
                    ? Optional.of("making way for bodies")
                    : Optional.empty());
  }

  /** Proposition 6.5. */
  double conservative() {
    BigDecimal cost = largestGap(Time::longest, Time::longest);
    return number(times(cost, deviation.high()).add(latest(end)).subtract(earliest(end)));
  }

  /** Equation (4): one task comes as early as it can and the next as late. */
  double taskByTask() {
    return number(largestGap(this::earliest, this::latest));
  }

  /** Exact in lockstep, where every step can take as long as the slowest robot does. */
  double inLockstep() {
    return number(largestGap(Time::slowest, Time::slowest));
  }

  private BigDecimal largestGap(Function<Time, BigDecimal> from, Function<Time, BigDecimal> to) {
    BigDecimal largest = BigDecimal.ZERO;
    for (int task = 0; task < tasks.size(); task++) {
      BigDecimal next =
          task + 1 < tasks.size()
              ? to.apply(tasks.get(task + 1))
              : to.apply(end).add(to.apply(tasks.get(0)));
      largest = largest.max(next.subtract(from.apply(tasks.get(task))));
    }
    return largest;
  }

  private BigDecimal latest(Time time) {
    return times(time.longest(), deviation.high());
  }

  private BigDecimal earliest(Time time) {
    return times(time.shortest(), deviation.low());
  }

  private static BigDecimal times(BigDecimal time, double factor) {
    return time.multiply(BigDecimal.valueOf(factor));
  }

  private static double number(BigDecimal time) {
    return time.round(DIGITS).doubleValue();
  }
}
