package dev.muster.reports.internal.sweep;

import dev.muster.reports.results.Rate;
import dev.muster.reports.results.StrategyResults;

/**
 * How one strategy did at one point. The costs are means over the runs.
 *
 * @param lapTime 0 if no run finished a lap
 */
public record SweepRow(
    String name,
    long runs,
    long ok,
    boolean sequential,
    boolean guaranteed,
    double lapTime,
    double waitingTime,
    double messages,
    long maxSpread) {
  public SweepRow {
    if (runs < 1 || ok < 0 || ok > runs) {
      throw new IllegalArgumentException("a count of " + ok + " out of " + runs + " runs");
    }
  }

  static SweepRow of(StrategyResults strategy) {
    return new SweepRow(
        strategy.name(),
        strategy.runs(),
        strategy.ok(),
        strategy.sequential(),
        !strategy.guarantee().isEmpty() && !strategy.hasFailures(),
        strategy.lapTime().mean(),
        strategy.waitingTime().mean(),
        strategy.messages().mean(),
        strategy.maxSpread());
  }

  public Rate success() {
    return new Rate(ok, runs, sequential);
  }

  /** Whether more than the observed rate speaks for its reaching the target. */
  public boolean surelyMeets(double target) {
    return guaranteed || success().low() >= target;
  }
}
