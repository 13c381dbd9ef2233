package dev.muster.reports.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class HistogramTest {
  private final Random random = new Random(2);

  private List<DoubleSupplier> sources() {
    return List.of(
        random::nextGaussian,
        () -> 35 + random.nextDouble() / 1000,
        () -> random.nextInt(9) - 3,
        () -> random.nextInt(1_000_000),
        () -> Math.exp(40 * random.nextGaussian()),
        () -> -1e-15 * random.nextDouble());
  }

  @Test
  void binsMomentsAndQuantilesAgreeWithTheSortedValues() {
    for (DoubleSupplier source : sources()) {
      double[] values = DoubleStream.generate(source).limit(999).toArray();
      Histogram histogram = of(values);
      Arrays.sort(values);
      double width = histogram.binWidth();
      assertThat(histogram.bins()).hasSizeLessThanOrEqualTo(HistogramBuilder.MOST_BINS);
      for (int bin = 0; bin < histogram.bins().size(); bin++) {
        double from = histogram.binStart() + bin * width;
        assertThat(histogram.bins().get(bin))
            .isEqualTo(Arrays.stream(values).filter(v -> v >= from && v < from + width).count());
      }
      double mean = Arrays.stream(values).average().orElseThrow();
      double deviation =
          Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / 998);
      assertThat(histogram.mean()).isCloseTo(mean, within(deviation * 1e-8));
      assertThat(histogram.standardDeviation()).isCloseTo(deviation, within(deviation * 1e-8));
      assertThat(histogram.quantile(0)).isEqualTo(values[0]);
      assertThat(histogram.quantile(0.5)).isCloseTo(values[499], within(width));
      assertThat(histogram.quantile(1)).isEqualTo(values[998]);
    }
  }

  @Test
  void theOrderOfTheValuesDoesNotChangeTheBins() {
    for (DoubleSupplier source : sources()) {
      double[] values = DoubleStream.generate(source).limit(500).toArray();
      assertThat(of(Arrays.stream(values).sorted().toArray()))
          .usingRecursiveComparison()
          .ignoringFields("mean", "standardDeviation")
          .isEqualTo(of(values));
    }
  }

  @Test
  void smallWholeNumbersGetABinEachAndExactQuantiles() {
    Histogram histogram = of(2, 5, 2, 3, 2);
    assertThat(histogram.bins()).containsExactly(3L, 1L, 0L, 1L);
    assertThat(histogram.quantile(0.5)).isEqualTo(2);
    assertThat(histogram.quantile(0.75)).isEqualTo(3);
  }

  @Test
  void valuesThatAreNotFiniteAreLeftOut() {
    assertThat(of(Double.NaN, Double.POSITIVE_INFINITY).isEmpty()).isTrue();
    assertThat(of(Double.NaN, 4).mean()).isEqualTo(4);
  }

  private static Histogram of(double... values) {
    HistogramBuilder builder = new HistogramBuilder();
    Arrays.stream(values).forEach(builder::add);
    return builder.build();
  }
}
