package dev.muster.formula;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * F, G or U over an interval. The operands are timed formulas too, or have no temporal operator.
 */
public record TimedOperation(Operator operator, Interval interval, List<Formula> operands)
    implements Formula {
  public TimedOperation {
    if (!operator.takesInterval() || !operator.takes(operands.size())) {
      throw new IllegalArgumentException(
          operator + " cannot take an interval and " + operands.size() + " operands");
    }
    operands = List.copyOf(operands);
  }

  /** The left operand, or the only one. */
  public Formula first() {
    return operands.get(0);
  }

  /** The right operand, or the only one. */
  public Formula last() {
    return operands.get(operands.size() - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimedOperation that
        && operator == that.operator
        && interval.equals(that.interval)
        && operands.equals(that.operands);
  }

  /** By the operator's name, since an enum's own hash differs between processes. */
  @Override
  public int hashCode() {
    return Objects.hash(operator.name(), interval, operands);
  }

  @Override
  public String toString() {
    String left = operands.size() == 1 ? "" : Operation.enclose(first()) + " ";
    return left + operator.symbol() + interval + " " + Operation.enclose(last());
  }
}
