package dev.muster.reports.internal.page;

import dev.muster.reports.internal.svg.ChartSeries;
import dev.muster.reports.internal.svg.Plot;
import dev.muster.reports.internal.text.Amounts;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.List;

/** A strategy with the colour that it has throughout the page. */
record StrategySeries(ChartSeries series, StrategyResults strategy) {
  static List<StrategySeries> of(Results results) {
    List<StrategySeries> entries = new ArrayList<>();
    for (StrategyResults strategy : results.strategies()) {
      entries.add(new StrategySeries(new ChartSeries(entries.size(), strategy.name()), strategy));
    }
    return entries;
  }

  /** Draws a success rate with its interval, on a vertical axis of percentages. */
  void plot(Plot plot, double x, Rate success) {
    plot.estimate(
        series,
        new Point(x, 100 * success.share()),
        100 * success.low(),
        100 * success.high(),
        "%s: %s (%s)"
            .formatted(strategy.name(), Amounts.percent(success), Amounts.interval(success)));
  }
}
