package dev.muster.error;

/** A strategy has no plan, so nothing can be simulated for it. */
public final class NoPlanException extends RuntimeException {
  private final boolean proven;

  public NoPlanException(String message, boolean proven) {
    super(message);
    this.proven = proven;
  }

  /** True if the planner proved that there is none; false if it reached a limit first. */
  public boolean isProven() {
    return proven;
  }
}
