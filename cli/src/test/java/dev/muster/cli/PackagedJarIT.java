package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.muster.experiments.unstable.BundledScenarios;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The jar as users get it, run from directories that have nothing of the checkout. */
class PackagedJarIT {
  @TempDir Path directory;

  private Muster run(List<String> javaFlags, Object... arguments) throws IOException {
    return Muster.finish(Muster.jar(directory, javaFlags, arguments));
  }

  static List<String> bundled() {
    return BundledScenarios.names();
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void everyBundledScenarioRunsAndKeepsItsGuarantees(String name) throws IOException {
    Muster run =
        run(
            List.of("-Xmx1g", "-Djava.io.tmpdir=."),
            "run",
            "scenarios/" + name + ".yaml",
            "--runs",
            20,
            "--json");

    JsonNode strategies = run.json().get("strategies");
    assertThat(strategies).anyMatch(strategy -> strategy.get("ok").asInt() > 0);
    assertThat(strategies)
        .allMatch(
            strategy ->
                strategy.get("guarantee").asText().isEmpty() || strategy.get("ok").asInt() == 20);
    assertThat(run.err()).doesNotContain("WARNING", "SLF4J", "Exception", "ojAlgo");
    assertThat(directory.resolve("muster-results/" + name + "/report.html")).isNotEmptyFile();
  }

  @Test
  void resultsNameABundledScenarioSoThatItCanBeReplayed() throws IOException {
    String file = run(List.of(), "run", "race", "--json").json().at("/scenario/file").asText();
    run(List.of(), "replay", file, "--strategy", "naive", "--run", 1).expect(0);
  }

  @Test
  void resultsAreTheSameInEveryLocale() throws IOException {
    String usual = run(List.of(), "run", "race", "--out", "usual").expect(0).out();

    for (String language : List.of("de", "tr", "ar")) {
      List<String> flags =
          List.of("-Duser.language=" + language, "-Duser.country=EG", "-Dfile.encoding=ISO-8859-1");
      assertThat(run(flags, "run", "race", "--out", language).expect(0).out()).isEqualTo(usual);
      assertThat(directory.resolve(language + "/runs.csv"))
          .hasSameBinaryContentAs(directory.resolve("usual/runs.csv"));
    }
  }

  @Test
  void aKilledCampaignResumesInLittleMemory() throws Exception {
    List<String> smallHeap = List.of("-Xmx32m");
    Process doomed =
        Muster.jar(directory, smallHeap, "run", "race", "--runs", 100_000, "--out", "killed")
            .start();
    File journal = directory.resolve("killed/unfinished.runs").toFile();
    while (doomed.isAlive() && journal.length() < 500_000) {
      Thread.sleep(5);
    }
    doomed.destroyForcibly().waitFor();

    Muster resumed =
        run(smallHeap, "run", "race", "--runs", 100_000, "--out", "killed", "--resume").expect(0);

    assertThat(resumed.err()).contains("Resuming after");
    assertThat(resumed.out())
        .isEqualTo(run(smallHeap, "run", "race", "--runs", 100_000, "--out", "whole").out());
    assertThat(
            Files.mismatch(
                directory.resolve("killed/runs.csv"), directory.resolve("whole/runs.csv")))
        .isEqualTo(-1);
  }
}
