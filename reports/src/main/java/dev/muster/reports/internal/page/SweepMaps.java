package dev.muster.reports.internal.page;

import dev.muster.reports.internal.svg.ChartSeries;
import dev.muster.reports.internal.svg.HeatMap;
import dev.muster.reports.internal.text.Amounts;
import dev.muster.reports.unstable.sweep.SweepPoint;
import dev.muster.reports.unstable.sweep.SweepRow;
import dev.muster.reports.unstable.sweep.SweepText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Heat maps over a sweep's first two parameters. */
final class SweepMaps {
  private record Fill(ChartSeries series, double strength, String text) {}

  private static final ChartSeries NOBODY = new ChartSeries(0, "");

  private SweepMaps() {}

  static List<Block> of(Slice slice) {
    List<Block> blocks = new ArrayList<>(List.of(cheapest(slice)));
    for (ChartSeries strategy : slice.strategies()) {
      HeatMap map = map(slice, point -> success(point, strategy));
      blocks.add(
          Block.figure(
              slice.title("Success of " + strategy.name()),
              "",
              map.toSvg("The success rate of " + strategy.name() + " at each point")));
    }
    return blocks;
  }

  private static Fill success(SweepPoint point, ChartSeries strategy) {
    return point
        .measured(strategy.name())
        .map(SweepRow::success)
        .map(rate -> new Fill(strategy, rate.share(), Amounts.percent(rate)))
        .orElseGet(() -> new Fill(strategy, 0, SweepText.lack(point, strategy.name())));
  }

  private static Block cheapest(Slice slice) {
    Set<ChartSeries> winners = new LinkedHashSet<>();
    HeatMap map =
        map(
            slice,
            point -> {
              Optional<ChartSeries> winner =
                  slice.strategies().stream()
                      .filter(series -> series.name().equals(point.cheapest()))
                      .findFirst();
              winner.ifPresent(winners::add);
              return new Fill(
                  winner.orElse(NOBODY),
                  winner.isPresent() ? 1 : 0,
                  SweepText.cheapest(slice.sweep(), point));
            });
    winners.forEach(map::addToLegend);
    return Block.figure(
        slice.title("The cheapest strategy that reaches " + SweepText.target(slice.sweep())),
        "Ranked as in each point's report. A strategy that drifts is passed over, unless it is guaranteed.",
        map.toSvg("The cheapest strategy at each point"));
  }

  private static HeatMap map(Slice slice, Function<SweepPoint, Fill> fills) {
    List<String> columns = slice.axis(0).values();
    List<String> rows = slice.axis(1).values();
    HeatMap map = new HeatMap(slice.axis(0).key(), columns, slice.axis(1).key(), rows);
    for (int column = 0; column < columns.size(); column++) {
      for (int row = 0; row < rows.size(); row++) {
        Optional<SweepPoint> point = slice.at(columns.get(column), rows.get(row));
        if (point.isPresent()) {
          Fill fill = fills.apply(point.get());
          map.fill(
              column,
              row,
              fill.series(),
              fill.strength(),
              fill.text(),
              SweepText.values(point.get()) + ": " + fill.text());
        }
      }
    }
    return map;
  }
}
