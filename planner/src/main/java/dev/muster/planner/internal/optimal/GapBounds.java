package dev.muster.planner.internal.optimal;

import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.DelayBounds;
import dev.muster.unstable.motion.PassingOrder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Closed-form bounds on the time between tasks in the field, when all wait for all at the start of
 * each lap and no task is lost by being split.
 *
 * @param cost the planned largest gap
 * @param lap the planned time of one lap
 * @param taskTimes when tasks are planned, from the start of a lap
 * @param deviation the widest of any robot
 */
record GapBounds(double cost, double lap, List<Double> taskTimes, Deviation deviation) {
  static GapBounds of(
      Scenario scenario, OptimalRun optimal, TeamRun run, BitSet taskStates, Clock clock) {
    List<Double> taskTimes = new ArrayList<>();
    long ticks = 0;
    for (int step = run.prefix(); step < run.length(); step++) {
      if (taskStates.get(optimal.states().get(step))) {
        taskTimes.add(clock.time(ticks));
      }
      ticks += run.ticks(step);
    }
    Deviation widest =
        scenario.robots().stream()
            .map(Robot::deviation)
            .reduce(
                Deviation.NONE,
                (a, b) -> new Deviation(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())));
    return new GapBounds(clock.time(optimal.gapTicks()), clock.time(ticks), taskTimes, widest);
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
    return slowest(cost).add(slowest(lap)).subtract(fastest(lap)).doubleValue();
  }

  /** Equation (4): one task comes as early as it can and the next as late. */
  double taskByTask() {
    BigDecimal largest = BigDecimal.ZERO;
    for (int task = 0; task < taskTimes.size(); task++) {
      BigDecimal next =
          task + 1 < taskTimes.size()
              ? slowest(taskTimes.get(task + 1))
              : slowest(lap).add(slowest(taskTimes.get(0)));
      largest = largest.max(next.subtract(fastest(taskTimes.get(task))));
    }
    return largest.doubleValue();
  }

  /** Exact in lockstep, where every step can take as long as the slowest robot does. */
  double inLockstep() {
    return slowest(cost).doubleValue();
  }

  private BigDecimal slowest(double time) {
    return BigDecimal.valueOf(time).multiply(BigDecimal.valueOf(deviation.high()));
  }

  private BigDecimal fastest(double time) {
    return BigDecimal.valueOf(time).multiply(BigDecimal.valueOf(deviation.low()));
  }
}
