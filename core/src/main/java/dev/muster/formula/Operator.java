package dev.muster.formula;

import java.util.List;

/** The Boolean and temporal operators, which are the same inside and outside a count. */
public enum Operator {
  NOT("!", 1),
  NEXT("X", 1),
  EVENTUALLY("F", 1),
  ALWAYS("G", 1),
  UNTIL("U", 2),
  WEAK_UNTIL("W", 2),
  RELEASE("R", 2),
  AND("&", 0),
  OR("|", 0),
  IMPLIES("->", 2),
  IFF("<->", 2);

  private final String symbol;

  /** Zero stands for two or more. */
  private final int arity;

  Operator(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isTemporal() {
    return switch (this) {
      case NEXT, EVENTUALLY, ALWAYS, UNTIL, WEAK_UNTIL, RELEASE -> true;
      case NOT, AND, OR, IMPLIES, IFF -> false;
    };
  }

  /** Whether it has a timed form, a {@link TimedOperation}. */
  public boolean takesInterval() {
    return this == EVENTUALLY || this == ALWAYS || this == UNTIL;
  }

  /** This operator applied to the operands, with nothing simplified. */
  public Formula of(Formula... operands) {
    return new Operation(this, List.of(operands));
  }

  boolean takes(int operands) {
    return arity == 0 ? operands >= 2 : operands == arity;
  }
}
