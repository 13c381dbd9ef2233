package dev.muster.formula;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An operator with its operands. A class, not a record, so that it can keep its hash. */
public final class Operation implements Formula {
  private final Operator operator;
  private final List<Formula> operands;
  private final int hash;

  /**
   * The last operation found equal. Normal forms share subformulas, so without it comparing two
   * takes exponential time. Threads may race for it: any value is right.
   */
  private @Nullable Operation twin;

  public Operation(Operator operator, List<Formula> operands) {
    if (!operator.takes(operands.size())) {
      throw new IllegalArgumentException(
          operator + " cannot take " + operands.size() + " operands");
    }
    this.operator = operator;
    this.operands = List.copyOf(operands);
    // An enum's own hash differs between processes, and with it the order of any hash table.
    this.hash = 961 * this.operands.hashCode() + operator.name().hashCode();
  }

  public Operator operator() {
    return operator;
  }

  @Override
  public List<Formula> operands() {
    return operands;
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
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Operation that) || hash != that.hash || operator != that.operator) {
      return false;
    }
    if (this == that || twin == that) {
      return true;
    }
    boolean equal = operands.equals(that.operands);
    if (equal) {
      twin = that;
    }
    return equal;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    if (operands.size() == 1) {
      return operator.symbol() + (operator == Operator.NOT ? "" : " ") + enclose(first());
    }
    return operands.stream()
        .map(Operation::enclose)
        .collect(Collectors.joining(" " + operator.symbol() + " "));
  }

  static String enclose(Formula operand) {
    return operand.operands().size() > 1 ? "(" + operand + ")" : operand.toString();
  }
}
