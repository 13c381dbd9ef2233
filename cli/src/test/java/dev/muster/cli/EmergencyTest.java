package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the bundled emergency example must show. */
class EmergencyTest {
  @TempDir Path directory;

  @Test
  void protectedStrategiesNeverFailAndFreeOnesOnlyBeyondTau() throws IOException {
    Muster.run(
            "sweep",
            "emergency",
            "--vary",
            "timing.deviation=[0.8,1.2],[0.94,1.06],[0.2,3]",
            "--vary",
            "timing.distribution=uniform,extremes",
            "--runs",
            100,
            "--out",
            directory)
        .expect(0);
    long withinTau = 0;
    for (int point = 1; point <= 6; point++) {
      Results results = Reports.readJson(directory.resolve("points/" + point + "/results.json"));
      assertThat(List.of("lockstep", "synchronized", "robust"))
          .allMatch(name -> results.strategy(name).ok() == 100);
      assertThat(results.strategy("naive").ok()).isLessThan(50);
      assertThat(results.strategy("robust").maxSpread()).isLessThanOrEqualTo(2);
      assertThat(results.strategy("robust-free").okWithinTau())
          .isEqualTo(results.strategy("robust-free").withinTau());
      withinTau += results.strategy("robust-free").withinTau();
      StrategyResults lockstep = results.strategy("lockstep");
      assertThat(results.strategy("synchronized").messages().mean())
          .isLessThan(0.15 * lockstep.messages().mean());
      assertThat(results.strategy("synchronized").lapTime().mean())
          .isLessThan(lockstep.lapTime().mean());
    }
    assertThat(withinTau).isPositive();
  }
}
