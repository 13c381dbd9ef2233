package dev.muster.planner.internal.discrete.mapf;

import java.util.stream.IntStream;

/** What the improvement of paths makes small: a sum, over the robots, of a cost of their ends. */
public enum Objective {
  SUM_OF_COSTS(0),

  /** As a sum of eighth powers, so that it also pays to hurry the robots that are nearly last. */
  MAKESPAN(3);

  private final int squarings;

  Objective(int squarings) {
    this.squarings = squarings;
  }

  double cost(int end) {
    double cost = end;
    for (int i = 0; i < squarings; i++) {
      cost *= cost;
    }
    return cost;
  }

  /** The latest end that costs no more than this. */
  int latestEnd(double cost) {
    double end = Math.max(0, cost);
    for (int i = 0; i < squarings; i++) {
      end = Math.sqrt(end);
    }
    return (int) (end + 1e-6);
  }

  /** The figure itself, in the unit of the ends. */
  long of(IntStream ends) {
    return this == SUM_OF_COSTS ? ends.asLongStream().sum() : ends.max().orElse(0);
  }
}
