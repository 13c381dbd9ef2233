package dev.muster.reports.unstable;

import dev.muster.reports.internal.format.PlainText;
import dev.muster.reports.internal.format.SavedJson;
import dev.muster.reports.internal.format.SweepCsv;
import dev.muster.reports.internal.page.SweepPage;
import dev.muster.reports.unstable.sweep.SweepResults;
import dev.muster.reports.unstable.sweep.SweepText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns a sweep's results into the texts that Muster prints and saves. */
public final class SweepReports {
  public static final String RESULTS = "sweep.json";

  /** The names of {@link #derived}. */
  public static final List<String> DERIVED = List.of("report.html", "sweep.csv");

  private SweepReports() {}

  public static String table(SweepResults sweep) {
    return PlainText.of(
        Stream.concat(Stream.of(SweepText.success(sweep)), SweepText.measures(sweep).stream())
            .toList(),
        SweepText.answer(sweep));
  }

  public static String json(SweepResults sweep) {
    return SavedJson.indented(sweep);
  }

  public static SweepResults read(Path file) {
    return SavedJson.read(file, SweepResults.class, SweepResults.FORMAT);
  }

  /** The text of each file that follows from sweep.json, by its name. */
  public static Map<String, String> derived(SweepResults sweep) {
    return Map.of(DERIVED.get(0), SweepPage.html(sweep), DERIVED.get(1), SweepCsv.of(sweep));
  }
}
