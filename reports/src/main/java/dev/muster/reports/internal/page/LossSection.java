package dev.muster.reports.internal.page;

import dev.muster.reports.internal.svg.Plot;
import dev.muster.reports.internal.text.Tables;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults.LossCounts;
import dev.muster.reports.unstable.chart.Axis;
import dev.muster.world.Point;
import java.util.IntSummaryStatistics;
import java.util.List;

/** What becomes of the mission when robots break down. */
final class LossSection {
  private static final int MOST_ROWS = 40;

  /** The share of the distance between two counts over which the strategies are set apart. */
  private static final double DODGE = 0.3;

  private LossSection() {}

  static Section of(Results results) {
    return new Section(
        "losses",
        "When robots are lost",
        "",
        results.scenario().robotsCanFail()
            ? List.of(
                chart(StrategySeries.of(results)),
                Block.table(Tables.losses(results).limitedTo(MOST_ROWS), ""),
                Block.table(
                    Tables.replans(results),
                    "Where no new plan is found, the run goes on with the old one."),
                Block.table(
                    Tables.gaveUp(results),
                    "A run that gives up a requirement counts as failed, however many others it saves."))
            : List.of());
  }

  private static Block chart(List<StrategySeries> entries) {
    IntSummaryStatistics lost =
        entries.stream()
            .flatMap(entry -> entry.strategy().losses().stream())
            .mapToInt(LossCounts::robotsLost)
            .summaryStatistics();
    Plot plot =
        new Plot(
            Axis.whole("robots lost in a run", 0, Math.max(1, lost.getMax())).padded(DODGE),
            Axis.percent("runs that kept the mission", 0));
    for (StrategySeries entry : entries) {
      double shift = DODGE * ((entry.series().index() + 0.5) / entries.size() - 0.5);
      List<LossCounts> losses = entry.strategy().losses();
      plot.addToLegend(entry.series());
      plot.line(
          entry.series(),
          losses.stream()
              .map(l -> new Point(l.robotsLost() + shift, 100.0 * l.ok() / l.runs()))
              .toList());
      if (losses.size() <= MOST_ROWS) {
        losses.forEach(
            counts ->
                entry.plot(
                    plot,
                    counts.robotsLost() + shift,
                    entry.strategy().rate(counts.ok(), counts.runs())));
      }
    }
    return Block.figure(
        "Success against robots lost",
        "With 95% intervals, which are wide where few runs lost that many.",
        plot.toSvg("The success rate against the number of robots lost"));
  }
}
