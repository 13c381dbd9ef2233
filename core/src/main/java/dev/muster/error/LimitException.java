package dev.muster.error;

/** A time or size limit ended the work before it had an answer. It says nothing of the answer. */
public final class LimitException extends RuntimeException {
  /** The message names the limit and says how to get past it. */
  public LimitException(String message) {
    super(message);
  }
}
