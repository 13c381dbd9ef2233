package dev.muster.sim.internal.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StallGapTest {
  @ParameterizedTest
  @ValueSource(ints = {12, 60, 400, 3000})
  void aHeavyContinuousTailHasNoGap(int size) {
    Random random = new Random(size);
    for (int trial = 0; trial < 100; trial++) {
      double[] pareto = random.doubles(size).map(draw -> 0.8 / (1 - draw)).sorted().toArray();
      double[] logNormal =
          DoubleStream.generate(() -> Math.exp(random.nextGaussian()))
              .limit(size)
              .sorted()
              .toArray();
      assertThat(StallGap.countBelow(pareto)).isEqualTo(size);
      assertThat(StallGap.countBelow(logNormal)).isEqualTo(size);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 80})
  void stallsStandOut(int stalls) {
    Random random = new Random(stalls);
    double[] factors =
        DoubleStream.concat(random.doubles(200, 0.8, 1.25), random.doubles(stalls, 4, 9))
            .sorted()
            .toArray();
    assertThat(StallGap.countBelow(factors)).isEqualTo(200);
  }
}
