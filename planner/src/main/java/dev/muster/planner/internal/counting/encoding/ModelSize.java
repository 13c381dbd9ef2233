package dev.muster.planner.internal.counting.encoding;

import dev.muster.error.LimitException;
import dev.muster.internal.text.Numbers;
import dev.muster.internal.text.Words;

/** Refuses a model that would not fit in memory, before any of it is written. */
final class ModelSize {
  /** Two models of this many clauses, with their solvers, fit in a heap of 1 GB. */
  static final long MOST_CLAUSES = 3_000_000;

  private ModelSize() {}

  static void check(long size, long limit, String unit, int horizon) {
    if (size > limit) {
      throw new LimitException(
          "At horizon "
              + horizon
              + " the model would have about "
              + Words.count(size, unit)
              + ", over the size limit of "
              + Numbers.grouped(limit)
              + ". Use fewer robots, a smaller world or a shorter planner.horizon.");
    }
  }
}
