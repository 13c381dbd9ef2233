package dev.muster.reports.internal.page;

import dev.muster.reports.internal.page.Block.Cell;
import dev.muster.reports.internal.text.Amounts;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.ScenarioSummary;
import dev.muster.reports.results.StrategyResults;
import dev.muster.reports.results.StrategyResults.RequirementCounts;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The share of runs in which each requirement fails under each strategy. */
final class RequirementTable {
  private static final int MOST_ROWS = 40;
  private static final int SHADES = 4;

  private RequirementTable() {}

  static Block of(Results results) {
    List<StrategyResults> strategies = results.strategies();
    List<ScenarioSummary.Clause> mission = results.scenario().mission();
    List<List<Cell>> rows = new ArrayList<>();
    for (int index : worstRequirements(results)) {
      Cell name = new Cell(mission.get(index).name(), mission.get(index).formula(), "formula");
      rows.add(row(name, strategies, s -> verdicts(s.requirements().get(index), s.runs())));
    }
    if (results.scenario().avoidsCollisions()) {
      rows.add(row(new Cell("no collision"), strategies, s -> share(s.collided(), s.runs(), "")));
    }
    rows.add(row(new Cell("no deadlock"), strategies, s -> share(s.deadlocked(), s.runs(), "")));
    String partial =
        mission.size() > MOST_ROWS
            ? " Of %s, these fail most; results.json has all."
                .formatted(Words.count(mission.size(), "requirement"))
            : "";
    return Block.table(
        "Runs in which each requirement fails",
        "Violated: nothing that follows can mend it. Missed: what it awaits did not come by the end"
            + " of the next lap."
            + partial,
        Stream.concat(Stream.of("requirement"), strategies.stream().map(StrategyResults::name))
            .toList(),
        rows);
  }

  /** Their indices, in the mission's order. */
  private static List<Integer> worstRequirements(Results results) {
    long[] failures = new long[results.scenario().mission().size()];
    for (StrategyResults strategy : results.strategies()) {
      for (int index = 0; index < failures.length; index++) {
        RequirementCounts counts = strategy.requirements().get(index);
        failures[index] += counts.violated() + counts.missed();
      }
    }
    return IntStream.range(0, failures.length)
        .boxed()
        .sorted(Comparator.comparingLong(index -> -failures[index]))
        .limit(MOST_ROWS)
        .sorted()
        .toList();
  }

  private static List<Cell> row(
      Cell name, List<StrategyResults> strategies, Function<StrategyResults, Cell> cell) {
    return Stream.concat(Stream.of(name), strategies.stream().map(cell)).toList();
  }

  private static Cell verdicts(RequirementCounts counts, long runs) {
    String how = counts.violated() > 0 ? "violated" : "missed";
    if (counts.violated() > 0 && counts.missed() > 0) {
      how = Amounts.percent(new Rate(counts.missed(), runs)) + " missed, the rest violated";
    }
    return share(counts.violated() + counts.missed(), runs, how);
  }

  private static Cell share(long failed, long runs, String note) {
    Rate rate = new Rate(failed, runs);
    return failed == 0
        ? new Cell("none", "", "quiet")
        : new Cell(
            Amounts.percent(rate),
            note,
            "heat" + (int) Math.ceil(SHADES * Math.sqrt(rate.share())));
  }
}
