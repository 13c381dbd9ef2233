package dev.muster.reports;

import dev.muster.reports.internal.format.Latex;
import dev.muster.reports.internal.format.Markdown;
import dev.muster.reports.internal.format.SavedJson;
import dev.muster.reports.internal.format.Terminal;
import dev.muster.reports.internal.text.Tables;
import dev.muster.reports.results.Results;
import dev.muster.sim.Campaign;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Turns results into the texts that Muster prints and saves. */
public final class Reports {
  private static final String RESULTS = "results.json";

  private Reports() {}

  /** The comparison for a terminal of 100 columns, followed by the answer in a few sentences. */
  public static String table(Results results) {
    return Terminal.of(results);
  }

  /** The text of results.json. */
  public static String json(Results results) {
    return SavedJson.indented(results);
  }

  /** Reads a results.json; a file that is not one is bad input. */
  public static Results readJson(Path file) {
    return SavedJson.read(file, Results.class, Results.FORMAT);
  }

  /** The text of each file that belongs beside runs.csv and the plans, by the file's name. */
  public static Map<String, String> files(Campaign campaign, Results results) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(RESULTS, json(results));
    files.put("table.md", Markdown.of(Tables.all(results)));
    files.put("table.tex", Latex.of(Tables.all(results)));
    return files;
  }
}
