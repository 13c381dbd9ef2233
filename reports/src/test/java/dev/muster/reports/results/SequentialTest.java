package dev.muster.reports.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Error rates are worked out exactly, by carrying the probability of each count from run to run.
 */
class SequentialTest {
  private interface Stop {
    boolean at(int runs, int ok);
  }

  /** The chance of stopping at a count that is wrong, within this many runs. */
  private static double chance(double success, int runs, Stop stop, Stop wrong) {
    double[] mass = new double[runs + 1];
    mass[0] = 1;
    double total = 0;
    for (int n = 1; n <= runs; n++) {
      for (int ok = n; ok >= 0; ok--) {
        mass[ok] = mass[ok] * (1 - success) + (ok > 0 ? mass[ok - 1] * success : 0);
        if (mass[ok] > 1e-14 && stop.at(n, ok)) {
          total += wrong.at(n, ok) ? mass[ok] : 0;
          mass[ok] = 0;
        }
      }
    }
    return total;
  }

  private static double chanceOfEverMissing(double success, boolean sequential) {
    Stop misses =
        (runs, ok) -> {
          Rate rate = new Rate(ok, runs, sequential);
          return success < rate.low() || success > rate.high();
        };
    return chance(success, 250, misses, misses);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.290909, 0.5, 0.97})
  void theSequenceCoversAtAllRunsAtOnce(double success) {
    assertThat(chanceOfEverMissing(success, true)).isBetween(0.002, 0.05);
  }

  @Test
  void theFixedIntervalWouldNot() {
    assertThat(chanceOfEverMissing(0.290909, false)).isGreaterThan(0.2);
  }

  @Test
  void withoutFailuresTheSequenceHasItsClosedForm() {
    double mixture = 1;
    for (int runs = 1; runs <= 500; runs++) {
      mixture *= (runs - 0.5) / runs;
      assertThat(new Rate(runs, runs, true).low())
          .isCloseTo(Math.pow(0.05 * mixture, 1.0 / runs), within(1e-9));
      assertThat(new Rate(runs, runs, true).high()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.99, 0.005, 0.01, true", "0.7, 0.05, 0.05, true", "0.3, 0.05, 0.01, false"})
  void aClaimIsDecidedWithinItsErrorBounds(
      double threshold, double margin, double error, boolean atLeast) {
    Claim claim = new Claim("s", atLeast, threshold, margin, error);
    Stop decided = (runs, ok) -> claim.answer(runs, ok) != Claim.Answer.UNDECIDED;
    Stop saysAbove = (runs, ok) -> (claim.answer(runs, ok) == Claim.Answer.ACCEPTED) == atLeast;
    assertThat(chance(threshold - margin, 5000, decided, saysAbove)).isBetween(error / 4, error);
    assertThat(chance(threshold + margin, 5000, decided, saysAbove))
        .isBetween(1 - error, 1 - error / 4);
  }

  @Test
  void thePairedTestKeepsItsLevelWhereverItStops() {
    Stop differs =
        (runs, first) -> new Comparison("a", "b", first, runs - first, true).pValue() < 0.05;
    assertThat(chance(0.5, 1000, differs, differs)).isBetween(0.01, 0.05);
    assertThat(chance(0.7, 1000, differs, differs)).isGreaterThan(0.99);
  }
}
