package dev.muster.verify.unstable.zones;

import dev.muster.error.LimitException;
import dev.muster.unstable.text.Words;

/**
 * The work that timing checks may do, counted in zones so that it is the same on every machine. A
 * zone of a large team counts several times. Several checks may share one budget.
 */
public final class Budget {
  private final long zones;
  private final Runnable checkDeadline;
  private long spent;

  /** The deadline is to throw a {@link LimitException}, which makes the check undecided. */
  public Budget(long zones, Runnable checkDeadline) {
    this.zones = zones;
    this.checkDeadline = checkDeadline;
  }

  public long spent() {
    return spent;
  }

  /** With the same deadline. */
  Budget another(long otherZones) {
    return new Budget(otherZones, checkDeadline);
  }

  boolean trySpend(long amount) {
    checkDeadline.run();
    spent += amount;
    return spent <= zones;
  }

  void spend(long amount) {
    if (!trySpend(amount)) {
      throw new LimitException(
          "The executions need more than " + Words.count(zones, "zone") + " to explore.");
    }
  }
}
