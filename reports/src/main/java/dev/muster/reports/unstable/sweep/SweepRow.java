package dev.muster.reports.unstable.sweep;

import dev.muster.reports.internal.text.Tables;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.StrategyResults;
import java.util.List;

/**
 * How one strategy did at one point. The costs are means over the runs.
 *
 * @param lapTime 0 if no run finished a lap, or if the plan ends parked
 * @param completionTime 0 unless runs ended parked
 * @param drifts whether its spread grows with time
 * @param withdrawal why its planner's guarantee does not hold here; else empty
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
    long maxSpread,
    double completionTime,
    boolean drifts,
    Approach closestApproach,
    String withdrawal,
    List<StrategyResults.Vacuous> vacuous) {
  /** The least and the mean of the runs' closest approaches. Without radii, no run has one. */
  public record Approach(long runs, double least, double mean) {}

  public SweepRow {
    vacuous = List.copyOf(vacuous);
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
        Tables.lapTime(strategy).mean(),
        strategy.waitingTime().mean(),
        strategy.messages().mean(),
        strategy.maxSpread(),
        strategy.completionTime().mean(),
        strategy.drift().grows(),
        new Approach(
            strategy.closestApproach().count(),
            strategy.closestApproach().min(),
            strategy.closestApproach().mean()),
        strategy.withdrawal(),
        strategy.vacuous());
  }

  /** Whether its success may be owed to the shortness of the runs. */
  public boolean mayNotLast() {
    return drifts && !guaranteed;
  }

  public Rate success() {
    return new Rate(ok, runs, sequential);
  }

  /** Whether more than the observed rate speaks for its reaching the target. */
  public boolean surelyMeets(double target) {
    return guaranteed || success().low() >= target;
  }
}
