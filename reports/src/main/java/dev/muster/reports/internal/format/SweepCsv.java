package dev.muster.reports.internal.format;

import dev.muster.reports.results.Rate;
import dev.muster.reports.results.StrategyResults;
import dev.muster.reports.unstable.sweep.SweepPoint;
import dev.muster.reports.unstable.sweep.SweepResults;
import dev.muster.reports.unstable.sweep.SweepRow;
import dev.muster.reports.unstable.sweep.Unplanned;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The text of sweep.csv: a row for each strategy at each point. */
public final class SweepCsv {
  private static final List<String> MEASURES =
      List.of(
          "runs",
          "ok",
          "success",
          "low",
          "high",
          "lapTime",
          "waitingTime",
          "messages",
          "maxSpread",
          "cheapest");

  /** These come last, so that the others stay where scripts have always found them. */
  private static final List<String> MORE =
      List.of(
          "completionTime",
          "drifts",
          "leastClosestApproach",
          "meanClosestApproach",
          "withdrawal",
          "vacuous");

  private SweepCsv() {}

  public static String of(SweepResults sweep) {
    List<String> keys =
        sweep.parameters().stream().map(parameter -> Csv.text(parameter.key())).toList();
    StringBuilder text =
        new StringBuilder(row(keys, "strategy", "status", MEASURES, "reason", MORE));
    for (SweepPoint point : sweep.points()) {
      List<String> values =
          IntStream.range(0, keys.size())
              .mapToObj(
                  i ->
                      sweep.parameters().get(i).isNumeric()
                          ? point.values().get(i)
                          : Csv.text(point.values().get(i)))
              .toList();
      for (SweepRow measured : point.strategies()) {
        text.append(
            row(
                values,
                measured.name(),
                "simulated",
                measures(point, measured),
                "",
                more(measured)));
      }
      for (Unplanned lack : point.unplanned()) {
        text.append(
            row(
                values,
                lack.name(),
                Words.keyword(lack.cause()),
                Collections.nCopies(MEASURES.size(), ""),
                lack.reason(),
                Collections.nCopies(MORE.size(), "")));
      }
    }
    return text.toString();
  }

  private static List<Object> measures(SweepPoint point, SweepRow row) {
    Rate success = row.success();
    return List.of(
        row.runs(),
        row.ok(),
        Csv.number(success.share()),
        Csv.number(success.low()),
        Csv.number(success.high()),
        row.lapTime() == 0 ? "" : Csv.number(row.lapTime()),
        Csv.number(row.waitingTime()),
        Csv.number(row.messages()),
        row.maxSpread(),
        row.name().equals(point.cheapest()));
  }

  private static List<Object> more(SweepRow row) {
    SweepRow.Approach approach = row.closestApproach();
    return List.of(
        row.completionTime() == 0 ? "" : Csv.number(row.completionTime()),
        row.drifts(),
        approach.runs() == 0 ? "" : Csv.number(approach.least()),
        approach.runs() == 0 ? "" : Csv.number(approach.mean()),
        Csv.text(row.withdrawal()),
        Csv.text(
            String.join(
                " ",
                row.vacuous().stream()
                    .map(StrategyResults.Vacuous::requirement)
                    .distinct()
                    .toList())));
  }

  private static String row(
      List<String> values,
      String strategy,
      String status,
      List<?> measures,
      String reason,
      List<?> more) {
    List<Object> cells = new ArrayList<>(values);
    cells.add(Csv.text(strategy));
    cells.add(status);
    cells.addAll(measures);
    cells.add(Csv.text(reason));
    cells.addAll(more);
    return Csv.row(cells);
  }
}
