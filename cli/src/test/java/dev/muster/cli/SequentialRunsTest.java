package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.muster.experiments.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequentialRunsTest {
  @TempDir Path directory;

  private Muster race(Object... flags) {
    return race(Runner.local(), flags);
  }

  private Muster race(Runner runner, Object... flags) {
    return Muster.runWith(
        runner,
        "",
        Stream.concat(Stream.of("run", "race", "--out", directory), Stream.of(flags)).toArray());
  }

  @Test
  void precisionGoesPastTheScenariosRunsWhateverTheThreads() throws IOException {
    JsonNode naive = race("--precision", 0.05, "--json", "--threads", 3).json().at("/strategies/0");
    assertThat(naive.get("runs").asInt()).isGreaterThan(1000);
    assertThat(naive.at("/success/high").asDouble() - naive.at("/success/low").asDouble())
        .isBetween(0.049, 0.05);
    assertThat(1 - 0.290909)
        .isBetween(naive.at("/success/low").asDouble(), naive.at("/success/high").asDouble());
    assertThat(race("--precision", 0.05, "--json", "--threads", 1).json().at("/strategies/0"))
        .isEqualTo(naive);
  }

  @ParameterizedTest
  @CsvSource({
    "lockstep>=0.99, 0, accepted",
    "naive>=99%, 1, rejected",
    "naive <= 0.8, 0, accepted",
    "naive<0.5, 1, rejected"
  })
  void theExitCodeTellsTheAnswer(String claim, int exitCode, String answer) {
    assertThat(race("--require", claim).expect(exitCode).out()).contains(" is " + answer);
  }

  @Test
  void tooFewRunsAreALimitAndNoAnswer() {
    assertThat(race("--require", "lockstep>=0.99", "--runs", 100).expect(4).out())
        .contains("undecided");
    assertThat(race("--precision", 0.01, "--set", "simulation.runs=100").expect(4).out())
        .contains("not every interval");
  }

  @Test
  void aResumedCampaignStopsAtTheSameRun() {
    String whole = race("--precision", 0.1).expect(0).out();
    race(Muster.breakingOffAfter(320), "--precision", 0.1).expect(4);
    race("--precision", 0.2, "--resume").expectRefusal("has changed");
    assertThat(race("--precision", 0.1, "--resume").expect(0).out()).isEqualTo(whole);
  }

  @Test
  void mistakesAreExplained() {
    race("--require", "lokstep>=0.9").expectRefusal("Did you mean \"lockstep\"");
    race("--require", "naive").expectRefusal("is no claim", "quotes");
    race("--require", "naive>=1").expectRefusal("muster verify");
    race("--require", "naive>=0.99", "--indifference", 0.02).expectRefusal("below 0.01");
    race("--precision", 2).expectRefusal("--precision");
    race("--precision", 0.1, "--shard", "1/2").expectRefusal("--shard");
  }
}
