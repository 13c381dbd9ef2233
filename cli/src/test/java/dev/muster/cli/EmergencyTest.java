package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.reports.Reports;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bundled emergency example must show. */
class EmergencyTest {
  private static final int RUNS = 100;
  private static final int ROBOTS = 10;
  private static final int LAPS = 5;
  private static final double[][] DEVIATIONS = {{0.8, 1.2}, {0.94, 1.06}, {0.2, 3}};

  private static final String POINTS =
      "robots=[{name: r, starts: ['0,0', '0,1', '0,2', '0,3', '0,4', '0,5', '0,6', '0,7', '0,8', '0,9']}]";

  @TempDir Path directory;

  /** The paper's robots have no bodies. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void protectedStrategiesNeverFailAndFreeOnesOnlyBeyondTau(boolean hasBodies) throws IOException {
    int runs = hasBodies ? RUNS / 4 : RUNS;
    Muster.run(
            "sweep",
            "emergency",
            "--set",
            hasBodies ? "simulation.seed=1" : POINTS,
            "--vary",
            "timing.deviation=[0.8,1.2],[0.94,1.06],[0.2,3]",
            "--vary",
            "timing.distribution=uniform,extremes",
            "--runs",
            runs,
            "--out",
            directory)
        .expect(0);
    long withinTau = 0;
    long naiveFailures = 0;
    for (int point = 0; point < 6; point++) {
      Results results =
          Reports.readJson(directory.resolve("points/" + (point + 1) + "/results.json"));
      assertThat(List.of("lockstep", "synchronized", "robust"))
          .allMatch(name -> results.strategy(name).ok() == runs);
      // A τ-robust plan holds in every run with a spread of at most τ (Definition 7 of the paper).
      assertThat(results.strategy("robust").maxSpread()).isLessThanOrEqualTo(2);
      StrategyResults free = results.strategy("robust-free");
      assertThat(free.okWithinTau()).isEqualTo(free.withinTau());
      withinTau += free.withinTau();
      naiveFailures += runs - results.strategy("naive").ok();

      StrategyResults lockstep = results.strategy("lockstep");
      if (hasBodies) {
        assertThat(List.of("lockstep", "synchronized", "robust"))
            .allMatch(name -> results.strategy(name).closestApproach().min() >= 0);
      } else {
        assertCostOfLockstep(lockstep, DEVIATIONS[point / 2], point % 2 == 0);
      }
      // Lockstep implies every synthesized wait, so under the same delays no commit comes later.
      StrategyResults fewWaits = results.strategy("synchronized");
      assertThat(fewWaits.duration().mean()).isLessThan(lockstep.duration().mean());
      assertThat(fewWaits.messages().mean()).isLessThan(lockstep.messages().mean());
    }
    assertThat(withinTau).as("runs to which the promise applies").isPositive();
    assertThat(naiveFailures).as("the paper's reason for robust plans").isPositive();
  }

  /** At each step everyone waits for everyone else, and so for the greatest of N factors. */
  private static void assertCostOfLockstep(
      StrategyResults lockstep, double[] deviation, boolean isUniform) {
    int steps = lockstep.plan().prefix() + LAPS * lockstep.plan().period();
    assertThat(lockstep.messages().mean()).isEqualTo(ROBOTS * (ROBOTS - 1) * steps);
    double range = deviation[1] - deviation[0];
    double greatest =
        deviation[1] - range * (isUniform ? 1.0 / (ROBOTS + 1) : Math.pow(0.5, ROBOTS));
    // Hoeffding: a mean of n values in this range is further off with a chance below 2 exp(-18).
    double margin = 3 * range / Math.sqrt(RUNS * steps);
    assertThat(lockstep.duration().mean() / steps).isCloseTo(greatest, within(margin));
  }
}
