package dev.muster.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.reports.internal.format.Latex;
import dev.muster.reports.internal.format.Markdown;
import dev.muster.reports.internal.text.Amounts;
import dev.muster.reports.internal.text.Table;
import dev.muster.reports.results.Rate;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.Tally;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Scenario;
import dev.muster.sim.Campaign;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class TextOutputTest {
  private static Campaign hostile() {
    return Campaigns.race(Campaigns.raceScenario(Campaigns.HOSTILE, 40).build());
  }

  private static String sentences(Campaign campaign) {
    return Reports.table(Results.of(campaign)).replaceAll("\\s+", " ");
  }

  @Test
  void theAnswerGivesZeroFailuresAsABoundApartFromTheGuarantee() {
    assertThat(sentences(Campaigns.race(1000)))
        .containsSubsequence(
            "lockstep 100% 99.63-100% 0",
            "lockstep kept the mission in all 1,000 runs.",
            "failure rate below 0.37% at 95% confidence.",
            "always because inspect-first is violated.",
            "Guaranteed by construction, not by sampling: lockstep: everyone waits.");
  }

  @Test
  void messagesDecideBetweenStrategiesThatCompleteAlike() {
    Scenario easy =
        Campaigns.raceScenario("", 5000).mission(List.of()).require("arrive", "F crossing").build();
    assertThat(sentences(Campaigns.race(easy)))
        .contains("naive and lockstep kept the mission")
        .contains(
            "naive cost least, with 0 messages a run against 2 for the next best, lockstep, whose completion time is alike.");
  }

  @Test
  void aLeadIsCalledChanceUntilSixRunsSpeakForIt() {
    // Two times 2^-k first falls below 0.05 at k = 6.
    Campaign campaign = Campaigns.race(1);
    Tally tally = new Tally(campaign);
    campaign.run(
        1,
        40,
        1,
        tally.andThen(
            run -> {
              Results results = tally.results();
              long failed = results.runs() - results.strategy("naive").ok();
              assertThat(
                      Reports.table(results)
                          .contains("The lead of lockstep over naive may be chance"))
                  .isEqualTo(failed > 0 && failed < 6);
            }));
    assertThat(tally.results().strategy("naive").ok()).isLessThan(35);
  }

  @Test
  void aMissionThatAlwaysFailsHasNoWinner() {
    Scenario hopeless = Campaigns.raceScenario("", 5).require("stay", "G !crossing").build();
    assertThat(sentences(Campaigns.race(hopeless)))
        .contains("No strategy kept the mission in any run.")
        .doesNotContain("cost least", "failure rate below");
  }

  @Test
  void lostRobotsAreCountedAgainstSuccess() {
    Failures carrier = new Failures(List.of(new Failures.Scripted("carrier", 1)), 0);
    assertThat(sentences(Campaigns.race(Campaigns.raceScenario("", 20).failures(carrier).build())))
        .contains("1 20 of 20 20 of 20", "always survived the loss of up to 1 robot");
  }

  @Test
  void roundingNeverHidesAFailureOrNarrowsAnInterval() {
    assertThat(Amounts.percent(new Rate(999_999, 1_000_000))).isEqualTo("99.9999%");
    assertThat(Amounts.percent(new Rate(1, 1_000_000))).isEqualTo("0.0001%");
    // For 1 of 2 the ends are 1 - sqrt(0.975) = 0.01258 and its complement.
    assertThat(Amounts.interval(new Rate(1, 2))).isEqualTo("1.2-98.8%");
  }

  @Test
  void theTableFitsAHundredColumnsAndHoldsNoControlCharacters() {
    String table = Reports.table(Results.of(hostile()));
    assertThat(table.lines()).allMatch(line -> line.length() <= 100);
    assertThat(table)
        .contains("success", "max spread", "planned cost", "13.2")
        .doesNotContain("\u001b");
  }

  @Test
  void runsCsvHasARowForEachRunAndNoCellThatIsAFormula() throws IOException {
    Campaign campaign = hostile();
    StringWriter text = new StringWriter();
    campaign.run(1, 40, 1, new RunsCsv(campaign, text));
    List<CSVRecord> rows =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(text.toString()))
            .getRecords();
    assertThat(rows).hasSize(80).allMatch(CSVRecord::isConsistent);
    assertThat(rows.stream().flatMap(CSVRecord::stream)).noneMatch(cell -> cell.startsWith("="));
    CSVRecord row = rows.get(2 * 16);
    assertThat(row.get("strategy")).isEqualTo("'" + Campaigns.HOSTILE + "naive");
    assertThat(row.get("run")).isEqualTo("17");
    assertThat(Double.parseDouble(row.get("duration")))
        .isEqualTo(campaign.trace(0, 17).result().costs().duration());
  }

  @Test
  void markdownAndLatexKeepNamesAsText() {
    List<Table> tables =
        List.of(
            new Table(
                "50% & more", List.of("a|b", "x_1"), List.of(List.of("[\\input{f}", "<b>*$#"))));
    assertThat(Markdown.of(tables))
        .contains("| a\\|b | x\\_1 |", "| \\[\\\\input{f} | \\<b\\>\\*\\$\\# |");
    assertThat(Latex.of(tables))
        .contains(
            "\\caption{50\\% \\& more}",
            "a\\textbar{}b & x\\_1 \\\\",
            "{[}\\textbackslash{}input\\{f\\} & \\textless{}b\\textgreater{}{*}\\$\\# \\\\");
  }
}
