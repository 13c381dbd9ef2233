package dev.muster.reports.internal.page;

import dev.muster.reports.internal.svg.Axis;
import dev.muster.reports.internal.svg.Plot;
import dev.muster.reports.results.Histogram;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import dev.muster.world.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What each strategy pays for its success. */
final class CostSection {
  private CostSection() {}

  static Section of(Results results) {
    List<Entry> entries = Entry.of(results);
    return new Section(
        "costs",
        "What it costs",
        "The best strategies lie toward the top left of the first charts. In the histograms, the"
            + " number on the right is the mean over all runs, and each row has its own height.",
        List.of(
            tradeOff(entries, "lap time", StrategyResults::lapTime),
            tradeOff(entries, "messages in a run", StrategyResults::messages),
            histograms(entries, "lap time", StrategyResults::lapTime)
                .toBlock(
                    "Lap time",
                    "The mean lap of a run. A timed mission has none, and shows its duration."),
            histograms(entries, "time spent waiting", StrategyResults::waitingTime)
                .toBlock(
                    "Waiting",
                    "From arrival to commit, over a whole run, as a mean over the robots."),
            histograms(entries, "messages in a run", StrategyResults::messages)
                .toBlock("Messages", "One for each wait of one robot on another."),
            histograms(entries, "largest spread in a run", StrategyResults::spread)
                .toBlock("Spread", "How many steps the foremost robot was ahead of the last.")));
  }

  private static HistogramChart histograms(
      List<Entry> entries, String quantity, Function<StrategyResults, Histogram> values) {
    return new HistogramChart(quantity, entries, values.andThen(Optional::of));
  }

  private static Block tradeOff(
      List<Entry> all, String cost, Function<StrategyResults, Histogram> values) {
    List<Entry> entries =
        all.stream().filter(entry -> !values.apply(entry.strategy()).isEmpty()).toList();
    if (entries.isEmpty()) {
      return Block.NONE;
    }
    DoubleSummaryStatistics means =
        entries.stream()
            .mapToDouble(entry -> values.apply(entry.strategy()).mean())
            .summaryStatistics();
    Axis axis = Axis.covering("mean " + cost, means.getMin(), means.getMax());
    Plot plot =
        new Plot(
            axis.padded(axis.step() / 4), Axis.percent("runs that kept the mission", 0).padded(6));
    for (Entry entry : entries) {
      double mean = values.apply(entry.strategy()).mean();
      Rate success = entry.strategy().success();
      entry.plot(plot, mean, success);
      plot.label(entry.series(), new Point(mean, 100 * success.share()));
    }
    return Block.figure(
        "Success against " + cost, "", plot.toSvg("The success rate against the mean " + cost));
  }
}
