package dev.muster.unstable.timed;

import dev.muster.formula.Formula;
import dev.muster.formula.Interval;
import dev.muster.formula.Operator;
import dev.muster.formula.Task;
import dev.muster.formula.TimedOperation;

/**
 * Turns times into ticks. Tick k is the instant k × {@code length}. A time within a rounding error
 * of a tick counts as that tick.
 */
public record Ticks(double length) {
  /** In ticks. */
  public static final double TOLERANCE = 1e-9;

  /** Well above the billionth in which the simulator counts time. */
  public static final double SHORTEST = 1e-6;

  /** The first tick at or after a time; also the fewest ticks that last that long. */
  public int ceil(double time) {
    return (int) Math.ceil(time / length - TOLERANCE);
  }

  /** The first tick inside an interval. */
  public int first(Interval interval) {
    return ceil(interval.from());
  }

  /** The last tick inside an interval, which is less than the first if there is none. */
  public int last(Interval interval) {
    return interval.closed()
        ? (int) Math.floor(interval.to() / length + TOLERANCE)
        : ceil(interval.to()) - 1;
  }

  /** The last tick that the formula looks at. */
  public long horizon(Formula formula) {
    if (formula instanceof Task task) {
      return ceil(task.duration());
    }
    if (formula instanceof TimedOperation timed) {
      long last = last(timed.interval());
      boolean needsLeft = timed.operator() == Operator.UNTIL && last > 0;
      return last + Math.max(horizon(timed.last()), needsLeft ? horizon(timed.first()) - 1 : 0);
    }
    return formula.operands().stream().mapToLong(this::horizon).max().orElse(0);
  }
}
