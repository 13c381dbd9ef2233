package dev.muster.planner.internal.discrete.mapf;

import dev.muster.planner.internal.discrete.team.GraphTeam;
import dev.muster.planner.internal.discrete.team.MoveTimes;

/**
 * The whole units in which the search measures time.
 *
 * @param step the time of a typical move
 * @param even whether all moves take that time, so that a tick is a step
 */
public record TickScale(double tick, double step, boolean even) {
  private static final int TICKS_FOR_A_TYPICAL_MOVE = 32;
  private static final int TICKS_FOR_THE_LONGEST_MOVE = 4096;

  public static TickScale of(GraphTeam team) {
    MoveTimes times = team.moveTimes();
    double tick =
        Math.max(
            times.median() / TICKS_FOR_A_TYPICAL_MOVE,
            times.longest() / TICKS_FOR_THE_LONGEST_MOVE);
    return new TickScale(times.areEven() ? times.median() : tick, times.median(), times.areEven());
  }

  int ticks(double time) {
    return whole(time / tick, TICKS_FOR_THE_LONGEST_MOVE);
  }

  /** For a dwell. Rounding does no harm, since its stays are given their times at the end. */
  int steps(double time) {
    return whole(time / step, TICKS_FOR_THE_LONGEST_MOVE);
  }

  private static int whole(double amount, int most) {
    return amount == 0 ? 0 : (int) Math.max(1, Math.min(most, Math.ceil(amount - 1e-9)));
  }
}
