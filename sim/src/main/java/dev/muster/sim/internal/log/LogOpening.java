package dev.muster.sim.internal.log;

import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The first entries of a log of commits, held back until they show that its unit is the plan's, and
 * when the run began. One step of a likely length shows it, so as a rule nothing waits.
 */
final class LogOpening {
  /** Beyond the robot's deviation. A wait can make a step long, but nothing makes it short. */
  private static final double TOO_SLOW = 30;

  private static final double TOO_QUICK = 10;

  /** A first step that seems this much too slow is on a clock that did not start with the run. */
  private static final double OTHER_ORIGIN = 1000;

  private static final int MOST_STEPS_OF_A_ROBOT = 3;
  private static final int MOST_OTHER_ENTRIES = 20;

  private final Scenario scenario;
  private final Plan plan;
  private final LogOptions options;
  private final LogTimes times;
  private final List<LogEntry> held = new ArrayList<>();
  private final Map<Integer, LogEntry> latest = new HashMap<>();

  /**
   * The log's own time for a step over the plan's; of first steps apart, as the start may be off.
   */
  private final DoubleArrayList firstFactors = new DoubleArrayList();

  private final DoubleArrayList laterFactors = new DoubleArrayList();
  private boolean hasLikelyStep;

  LogOpening(Scenario scenario, Plan plan, LogOptions options, LogTimes times) {
    this.scenario = scenario;
    this.plan = plan;
    this.options = options;
    this.times = times;
  }

  void add(LogEntry entry) {
    held.add(entry);
    if (entry.kind() != LogEntry.Kind.PROGRESS) {
      return;
    }
    LogEntry before = latest.get(entry.robot());
    if (before != null && before.step() == entry.step()) {
      return;
    }
    latest.put(entry.robot(), entry);
    if (before != null && before.step() + 1 == entry.step()) {
      measure(entry, before.time(), laterFactors);
    } else if (entry.step() == 1 && (beginsAtStepZero() || !isCalendarTime())) {
      measure(entry, beginsAtStepZero() ? first().time() : BigDecimal.ZERO, firstFactors);
    }
  }

  private void measure(LogEntry entry, BigDecimal departure, DoubleArrayList factors) {
    BigDecimal took =
        (entry.arrived() == null ? entry.time() : entry.arrived()).subtract(departure);
    if (took.doubleValue() > 0) {
      Step step = plan.stepAt(entry.robot(), entry.step() - 1);
      Robot robot = scenario.robots().get(entry.robot());
      factors.add(took.doubleValue() / step.duration());
      hasLikelyStep |=
          options.scaled(took) >= step.duration() * robot.deviation().low() / TOO_QUICK
              && options.scaled(took) <= TOO_SLOW * Silence.longestTime(robot, step);
    }
  }

  boolean isComplete() {
    return hasLikelyStep
        || held.size() > MOST_STEPS_OF_A_ROBOT * scenario.robots().size() + MOST_OTHER_ENTRIES;
  }

  List<LogEntry> entries() {
    return held;
  }

  /** A scale of exactly 1 is the user's word that the times are right. */
  void requirePlansUnit() {
    DoubleArrayList factors = laterFactors.isEmpty() ? firstFactors : laterFactors;
    boolean isVouchedFor =
        options.timeScale().filter(scale -> scale.compareTo(BigDecimal.ONE) == 0).isPresent();
    if (!hasLikelyStep && !factors.isEmpty() && !isVouchedFor) {
      factors.sort(null);
      double median = factors.getDouble(factors.size() / 2);
      throw new BadInputException(
          "%s: the steps take about %s times as long as in the plan"
              .formatted(
                  first().line().source(),
                  TimeUnits.rough(options.scaled(BigDecimal.valueOf(median)))),
          TimeUnits.advice(median) + " If the robots did take that long, give --time-scale 1.");
    }
  }

  /** When the run began, by the log's clock. */
  BigDecimal origin() {
    if (beginsAtStepZero()) {
      return first().time();
    }
    if (!guessesOrigin()) {
      return BigDecimal.ZERO;
    }
    if (first().kind() != LogEntry.Kind.PROGRESS) {
      return first().time();
    }
    double nominal = plan.stepAt(first().robot(), 0).duration() / options.scaled(BigDecimal.ONE);
    BigDecimal earliest =
        held.stream()
            .map(entry -> entry.arrived() == null ? entry.time() : entry.arrived())
            .reduce(first().time(), BigDecimal::min);
    return earliest.subtract(BigDecimal.valueOf(nominal));
  }

  /** Whether the log's clock did not start with the run, and no row says when that began. */
  boolean guessesOrigin() {
    if (beginsAtStepZero()) {
      return false;
    }
    if (isCalendarTime()) {
      return true;
    }
    if (first().kind() != LogEntry.Kind.PROGRESS) {
      return false;
    }
    double longest =
        Silence.longestTime(
            scenario.robots().get(first().robot()), plan.stepAt(first().robot(), 0));
    double time = options.scaled(first().time());
    return times.areNumbers()
        ? hasLikelyStep && time > OTHER_ORIGIN * longest
        : time <= 0 || time > TOO_SLOW * longest;
  }

  private boolean isCalendarTime() {
    BigDecimal time = first().time();
    // Two seconds in nanoseconds look like a date too, until they are scaled.
    return times.haveDates()
        || (TimeUnits.perSecondSince1970(time).isPresent() && options.scaled(time) > 1e6)
        || (!times.areNumbers() && time.doubleValue() > 3600);
  }

  private boolean beginsAtStepZero() {
    return first().kind() == LogEntry.Kind.PROGRESS && first().step() == 0;
  }

  private LogEntry first() {
    return held.get(0);
  }
}
