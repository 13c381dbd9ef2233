package dev.muster.internal.parse;

import dev.muster.error.Location;
import dev.muster.error.Problem;

/** A mistake at some offset in a formula's text. The caller knows where that text came from. */
public final class FormulaException extends RuntimeException {
  private final int offset;
  private final int length;
  private final String reason;
  private final String advice;

  FormulaException(int offset, int length, String reason, String advice) {
    super(reason);
    this.offset = offset;
    this.length = length;
    this.reason = reason;
    this.advice = advice;
  }

  public int offset() {
    return offset;
  }

  public int length() {
    return length;
  }

  public Problem at(Location location, String key) {
    return new Problem(location, key, reason, advice);
  }
}
