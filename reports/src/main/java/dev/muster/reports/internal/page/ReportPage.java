package dev.muster.reports.internal.page;

import dev.muster.internal.output.OutputFile;
import dev.muster.internal.text.Words;
import dev.muster.reports.internal.sample.Samples;
import dev.muster.reports.internal.text.Amounts;
import dev.muster.reports.internal.text.Answer;
import dev.muster.reports.internal.text.Clip;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.ScenarioSummary;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts the report together. */
public final class ReportPage {
  private static final int LONGEST_TEXT = 2_000;

  private ReportPage() {}

  /** The page; without samples, it lacks the maps and the charts of single runs. */
  public static String html(Results results, Optional<Samples> samples) {
    ScenarioSummary scenario = results.scenario();
    String script = Resources.text("page.js");
    Map<String, Object> values = new HashMap<>();
    values.put("name", Clip.middle(scenario.name(), LONGEST_TEXT));
    values.put("description", Clip.middle(scenario.description().strip(), LONGEST_TEXT));
    values.put("mark", OutputFile.MARK);
    values.put("setting", setting(results));
    Answer answer = Answer.of(results);
    values.put("answer", answer);
    values.put("guaranteed", !answer.guarantees().isEmpty());
    values.put("sections", sections(results, samples));
    values.put(
        "backdrop",
        samples
            .filter(shown -> !shown.faults().isEmpty())
            .map(shown -> new MapPictures(shown.backdrop()).definition().toString())
            .orElse(""));
    values.put("chartStyle", Resources.text("chart.css"));
    values.put("pageStyle", Resources.text("page.css"));
    values.put("script", script);
    values.put("scriptHash", sha256(script));
    return Resources.render("page", values);
  }

  private static List<Section> sections(Results results, Optional<Samples> samples) {
    return Stream.of(
            SuccessSection.of(results),
            LossSection.of(results),
            FaultSection.of(results, samples),
            CostSection.of(results),
            MeasurementSection.of(results, samples),
            DifferenceSection.of(results),
            ReproductionSection.of(results))
        .filter(section -> !section.blocks().isEmpty())
        .toList();
  }

  private static List<String> setting(Results results) {
    ScenarioSummary scenario = results.scenario();
    return List.of(
        Words.count(scenario.robots(), "robot"),
        Words.count(scenario.mission().size(), "requirement"),
        "travel times × %s to %s, %s"
            .formatted(
                Amounts.amount(scenario.deviation().low()),
                Amounts.amount(scenario.deviation().high()),
                Words.keyword(scenario.timing().distribution())),
        Words.count(results.runs(), "run") + " of each strategy",
        "seed " + results.seed());
  }

  /** The page's policy lets the script with this hash run, and no other. */
  private static String sha256(String script) {
    try {
      byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
