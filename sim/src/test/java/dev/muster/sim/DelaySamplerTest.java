package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.plan.Plan;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Timing;
import dev.muster.unstable.execution.DelaySampler;
import dev.muster.unstable.execution.MoveConditions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DelaySamplerTest {
  private static final Plan PLAN = Teams.plan(0, 1, "a", "b");
  private static final int DRAWS = 20_000;

  /** The Kolmogorov distance that 20,000 true draws exceed once in 10,000 times. */
  private static final double TOLERANCE = 0.016;

  private static MoveConditions moves(Deviation deviation) {
    return new MoveConditions(Teams.scenario(PLAN, deviation).build(), PLAN);
  }

  private static DelaySampler sampler(
      Timing.Distribution distribution, Timing.Draw draw, Deviation deviation) {
    DelaySampler sampler =
        new DelaySampler(
            Teams.scenario(Teams.plan(0, 1, "a", "b"), deviation)
                .timing(new Timing(distribution, draw))
                .build());
    sampler.begin(1);
    return sampler;
  }

  @ParameterizedTest
  @EnumSource(Timing.Distribution.class)
  void factorsFollowTheirDistribution(Timing.Distribution distribution) {
    for (Deviation deviation :
        List.of(
            new Deviation(0.8, 1.2),
            new Deviation(0.5, 3),
            new Deviation(1, 2),
            new Deviation(0.5, 1))) {
      DelaySampler sampler = sampler(distribution, Timing.Draw.PER_STEP, deviation);
      MoveConditions moves = moves(deviation);
      double[] factors =
          IntStream.range(0, DRAWS)
              .mapToDouble(step -> sampler.factor(moves, 0, 0, step))
              .toArray();

      assertThat(
              Arrays.stream(factors).allMatch(f -> f >= deviation.low() && f <= deviation.high()))
          .isTrue();
      for (int tenth = 1; tenth < 10; tenth++) {
        double bound = deviation.low() + tenth * (deviation.high() - deviation.low()) / 10;
        double below =
            (double) Arrays.stream(factors).filter(factor -> factor <= bound).count() / DRAWS;
        assertThat(below)
            .as("%s at %s", deviation, bound)
            .isCloseTo(cumulative(distribution, deviation, bound), within(TOLERANCE));
      }
    }
  }

  private static double cumulative(
      Timing.Distribution distribution, Deviation deviation, double x) {
    double low = deviation.low();
    double high = deviation.high();
    double range = high - low;
    NormalDistribution normal = new NormalDistribution(1, range / 4);
    return switch (distribution) {
      case UNIFORM -> (x - low) / range;
      case EXTREMES -> 0.5;
      case TRIANGULAR -> new TriangularDistribution(low, 1, high).cumulativeProbability(x);
      case NORMAL -> normal.probability(low, x) / normal.probability(low, high);
      case BETA ->
          new BetaDistribution(1 + 4 * (1 - low) / range, 1 + 4 * (high - 1) / range)
              .cumulativeProbability((x - low) / range);
    };
  }

  @Test
  void drawnForEachRunASlowRobotStaysSlow() {
    DelaySampler sampler =
        sampler(Timing.Distribution.UNIFORM, Timing.Draw.PER_RUN, new Deviation(0.5, 2));
    MoveConditions moves = moves(new Deviation(0.5, 2));
    double first = sampler.factor(moves, 0, 0, 0);

    assertThat(sampler.factor(moves, 0, 0, 17)).isEqualTo(first);
    assertThat(sampler.factor(moves, 1, 0, 0)).isNotEqualTo(first);
    sampler.begin(2);
    assertThat(sampler.factor(moves, 0, 0, 0)).isNotEqualTo(first);
  }
}
