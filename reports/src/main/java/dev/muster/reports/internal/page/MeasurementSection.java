package dev.muster.reports.internal.page;

import dev.muster.reports.internal.sample.Samples;
import dev.muster.reports.internal.text.Tables;
import dev.muster.reports.results.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The figures and charts that planners and monitors add. */
final class MeasurementSection {
  private static final int MOST_FIGURES = 12;
  private static final int MOST_ROWS = 100;

  private MeasurementSection() {}

  static Section of(Results results, Optional<Samples> samples) {
    List<StrategySeries> entries = StrategySeries.of(results);
    List<Block> blocks = new ArrayList<>();

    blocks.add(
        new HistogramChart("closest approach", entries, s -> Optional.of(s.closestApproach()))
            .toBlock(
                "Distribution of the closest approach",
                "Each run's least gap between two bodies, with the mean on the right. Below 0 they overlap."));
    Tables.figureTitles(results).entrySet().stream()
        .limit(MOST_FIGURES)
        .forEach(figure -> blocks.add(histograms(entries, figure.getKey(), figure.getValue())));
    blocks.add(Block.table(Tables.figures(results).limitedTo(MOST_ROWS), ""));
    blocks.add(Block.foldedTable(Tables.details(results).limitedTo(MOST_ROWS)));
    samples.ifPresent(shown -> blocks.addAll(RunChartGroup.all(entries, shown)));
    return new Section("measurements", "Further measurements", "", blocks);
  }

  private static Block histograms(List<StrategySeries> entries, String name, String title) {
    HistogramChart chart = new HistogramChart(title, entries, strategy -> strategy.figure(name));
    if (name.equals("largestGap")) {
      chart.marking("planned cost", "cost", false).marking("bound", "bound", true);
    } else {
      chart.marking("planned", name, false);
    }
    return chart.toBlock("Distribution of " + title, "Over all runs, with the mean on the right.");
  }
}
