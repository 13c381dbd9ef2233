package dev.muster.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.muster.error.BadInputException;
import dev.muster.reports.results.Results;
import dev.muster.sim.Campaign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedFilesTest {
  private static final Campaign CAMPAIGN = Campaigns.race(50);
  private static final Results RESULTS = Results.of(CAMPAIGN);
  private static final Map<String, String> FILES = Reports.files(CAMPAIGN, RESULTS);

  @TempDir private Path directory;

  private Path save(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private void assertRefused(String json, String message) throws IOException {
    Path file = save("results.json", json);
    assertThatThrownBy(() -> Reports.readJson(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @Test
  void resultsJsonHasTheDocumentedKeys() throws IOException {
    JsonNode json = new ObjectMapper().readTree(Reports.json(RESULTS));
    assertThat(json.get("format").intValue()).isEqualTo(1);
    assertThat(json.get("seed").intValue()).isEqualTo(7);
    assertThat(json.at("/strategies/0").fieldNames())
        .toIterable()
        .contains("name", "runs", "ok", "collided", "deadlocked", "maxSpread", "steps");
    assertThat(json.at("/strategies/1/requirements"))
        .hasToString("[{\"name\":\"inspect-first\",\"violated\":0,\"missed\":0}]");
  }

  @Test
  void savedResultsReadBackEqualEvenWithKeysOfALaterVersion() throws IOException {
    String later = Reports.json(RESULTS).replace("\"seed\":", "\"novelty\": [1], \"seed\":");
    assertThat(Reports.readJson(save("results.json", later))).isEqualTo(RESULTS);
  }

  @Test
  void theRebuiltReportIsTheOriginal() throws IOException {
    save("results.json", FILES.get("results.json"));
    save("samples.json", FILES.get("samples.json"));
    Map<String, String> rebuilt = Reports.rebuild(directory);
    assertThat(rebuilt).containsOnlyKeys("report.html", "table.md", "table.tex");
    assertThat(FILES).containsAllEntriesOf(rebuilt);
  }

  @Test
  void aSingleRunThatFailsAtTimeZeroStillGetsItsPictures() {
    Campaign campaign =
        Campaigns.race(Campaigns.raceScenario("", 1).require("begin", "crossing").build());
    assertThat(Reports.files(campaign, Results.of(campaign)).get("report.html"))
        .contains("At time 0 (anchor time 0), begin is violated", "The earliest fault of lockstep")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void withoutSamplesTheReportSaysWhatItLacks() throws IOException {
    save("results.json", FILES.get("results.json"));
    assertThat(Reports.rebuild(directory).get("report.html"))
        .contains(
            "there was no samples.json",
            "muster replay race.yaml --seed 7 --strategy naive --run ");
  }

  @Test
  void samplesOfAnotherCampaignAreRefused() throws IOException {
    save("results.json", Reports.json(Results.of(Campaigns.race(51))));
    save("samples.json", FILES.get("samples.json"));
    assertThatThrownBy(() -> Reports.rebuild(directory))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("another campaign");
  }

  @Test
  void aDamagedFileIsRefusedWithThePlaceAndTheCause() throws IOException {
    String json = Reports.json(RESULTS);
    assertRefused("", "not a file that Muster wrote");
    assertRefused("{\"format\": 2}", "has format 2");
    assertRefused("{\"format\": 1,\n \"seed\": ", ":2:10: the JSON is damaged or cut short");
    assertRefused(
        json.replace("\"ok\": 50", "\"ok\": 51"),
        "strategies[1].losses[0]: a count of 51 out of 50");
    assertRefused(json.replace("\"runs\": 50", "\"runs\": \"many\""), "strategies[0].runs");
    assertRefused(json.replace("\"lapTime\"", "\"lap\""), "strategies[0].lapTime");
    assertThatThrownBy(() -> Reports.readJson(directory.resolve("none.json")))
        .hasMessageContaining("no such file");
  }

  @Test
  void anyChangedValueGivesAReportOrAClearError() throws IOException {
    List<String> values =
        List.of("null", "-1", "0", "1e999", "1e300", "2147483647", "\"NaN\"", "[]", "{}");
    Pattern value =
        Pattern.compile("(?<=[\\[,:] ?)(-?\\d[\\d.E-]*|\"[^\"]*\"|\\[[^\\[\\]]*])(?= ?[,\\]}\n])");
    Random random = new Random(4);
    int refused = 0;
    int trials = 60;
    for (int trial = 0; trial < trials; trial++) {
      save("results.json", FILES.get("results.json"));
      save("samples.json", FILES.get("samples.json"));
      String name = random.nextBoolean() ? "results.json" : "samples.json";
      String text = FILES.get(name);
      List<MatchResult> places = value.matcher(text).results().toList();
      MatchResult place = places.get(random.nextInt(places.size()));
      String changed = values.get(random.nextInt(values.size()));
      save(name, text.substring(0, place.start()) + changed + text.substring(place.end()));
      try {
        assertThat(Reports.rebuild(directory).get("report.html")).contains("</html>");
      } catch (BadInputException expected) {
        assertThat(expected).hasMessageContaining(".json");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, trials - 1);
  }
}
