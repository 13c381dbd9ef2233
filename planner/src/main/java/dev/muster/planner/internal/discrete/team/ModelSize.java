package dev.muster.planner.internal.discrete.team;

import dev.muster.error.LimitException;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;

/** Refuses a model that would not fit in memory, before any of it is written. */
public final class ModelSize {
  /** Two models of this many clauses, with their solvers, fit in a heap of 1 GB. */
  private static final long MOST_CLAUSES = 3_000_000;

  private ModelSize() {}

  /** Adds the counters to the clauses for the motion. They grow with the square of the team. */
  public static void checkClauses(GraphTeam team, long motionClausesForAStep, int horizon) {
    long forCounters =
        team.counts().all().stream()
            .mapToLong(
                count ->
                    2L * count.minimum() * Math.max(0, count.group().size() + 1 - count.minimum()))
            .map(clauses -> Math.min(clauses, (long) team.size() * team.size()))
            .sum();
    check((motionClausesForAStep + forCounters) * horizon, MOST_CLAUSES, "clause", horizon);
  }

  public static void check(long size, long limit, String unit, int horizon) {
    if (size > limit) {
      throw new LimitException(
          "At horizon %s the model would have about %s, over the size limit of %s."
                  .formatted(horizon, Words.count(size, unit), Numbers.grouped(limit))
              + " Use fewer robots, a smaller world or a shorter planner.horizon.");
    }
  }
}
