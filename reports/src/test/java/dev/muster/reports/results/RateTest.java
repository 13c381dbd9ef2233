package dev.muster.reports.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

class RateTest {
  @Test
  void noFailuresInNRunsBoundTheRateByTheClosedForm() {
    for (long runs : new long[] {1, 10, 1000, 100_000, 1_000_000_000}) {
      double bound = -Math.expm1(Math.log(0.025) / runs);
      assertThat(new Rate(0, runs).low()).isZero();
      assertThat(new Rate(0, runs).high()).isCloseTo(bound, within(bound * 1e-4));
      assertThat(new Rate(runs, runs).low()).isCloseTo(1 - bound, within(bound * 1e-4));
      assertThat(new Rate(runs, runs).high()).isEqualTo(1);
    }
  }

  @Test
  void eachEndOfTheIntervalLeavesTwoAndAHalfPercentInTheBinomialTail() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int total = 2 + random.nextInt(300);
      int count = 1 + random.nextInt(total - 1);
      Rate rate = new Rate(count, total);
      assertThat(mass(total, rate.low(), count, total)).isCloseTo(0.025, within(1e-8));
      assertThat(mass(total, rate.high(), 0, count)).isCloseTo(0.025, within(1e-8));
    }
  }

  @Test
  void thePairedTestIsTwiceTheTailOfAFairCoin() {
    assertThat(new Comparison("a", "b", 0, 0, false).pValue()).isEqualTo(1);
    for (int first = 0; first < 25; first++) {
      for (int second = 1; second < 25; second++) {
        double tail = mass(first + second, 0.5, 0, Math.min(first, second));
        assertThat(new Comparison("a", "b", first, second, false).pValue())
            .isCloseTo(Math.min(1, 2 * tail), within(1e-10));
      }
    }
  }

  private static double mass(int trials, double probability, int from, int to) {
    BinomialDistribution binomial = new BinomialDistribution(null, trials, probability);
    return IntStream.rangeClosed(from, to).mapToDouble(binomial::probability).sum();
  }
}
