package dev.muster.reports.unstable.sweep;

import dev.muster.reports.internal.text.Cheapest;
import dev.muster.reports.internal.text.Tables;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import java.util.List;
import java.util.Optional;

/**
 * One combination of values.
 *
 * @param directory that of the point's own results, below the sweep's; empty if nothing was run
 * @param cheapest among the strategies whose success rate reached the target; empty if none did
 * @param laps of each run; 0 where they have no bearing on the results
 */
public record SweepPoint(
    List<String> values,
    String directory,
    List<SweepRow> strategies,
    List<Unplanned> unplanned,
    String cheapest,
    int laps,
    List<String> conditions) {
  public SweepPoint {
    values = List.copyOf(values);
    conditions = List.copyOf(conditions);
    strategies = List.copyOf(strategies);
    unplanned = List.copyOf(unplanned);
    if (!directory.matches("(points/\\d+)?")) {
      throw new IllegalArgumentException("the directory must be one of points/1, points/2, ...");
    }
  }

  public static SweepPoint of(
      List<String> values,
      String directory,
      Results results,
      List<Unplanned> unplanned,
      double target) {
    List<StrategyResults> enough =
        results.strategies().stream()
            .filter(strategy -> strategy.success().share() >= target)
            .toList();
    return new SweepPoint(
        values,
        directory,
        results.strategies().stream().map(SweepRow::of).toList(),
        unplanned,
        Cheapest.of(enough).map(StrategyResults::name).orElse(""),
        Tables.laps(results).isEmpty() ? 0 : results.scenario().laps(),
        results.scenario().conditions());
  }

  public static SweepPoint withoutPlans(List<String> values, List<Unplanned> unplanned) {
    return new SweepPoint(values, "", List.of(), unplanned, "", 0, List.of());
  }

  public Optional<SweepRow> measured(String strategy) {
    return strategies.stream().filter(row -> row.name().equals(strategy)).findFirst();
  }

  public Optional<Unplanned> lack(String strategy) {
    return unplanned.stream().filter(row -> row.name().equals(strategy)).findFirst();
  }
}
