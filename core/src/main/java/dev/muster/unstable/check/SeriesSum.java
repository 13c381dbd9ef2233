package dev.muster.unstable.check;

import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;

/**
 * The sum of series with one prefix. Their cycles may have a huge common multiple, so it says which
 * values occur after the prefix without going through it.
 */
final class SeriesSum {
  private final int prefix;
  private final List<Series> parts;

  SeriesSum(int prefix, List<Series> parts) {
    this.prefix = prefix;
    this.parts = parts;
  }

  int at(int step) {
    int sum = 0;
    for (Series part : parts) {
      sum += part.at(step);
    }
    return sum;
  }

  /**
   * @throws LimitException if it is too long
   */
  Lasso lasso() {
    return Series.commonLasso(prefix, parts);
  }

  boolean repeatsWithin(int steps) {
    return Series.commonCycle(parts) <= steps;
  }

  /** The steps after the prefix in which each part shows all its values. */
  IntStream firstCycles() {
    return IntStream.range(
        prefix, prefix + parts.stream().mapToInt(Series::cycleLength).max().orElse(1));
  }

  /** Whether, again and again, the sum reaches the minimum; or else stays below it. */
  boolean recurs(int minimum, boolean reaches) {
    // Staying below m is the negated sum reaching 1 − m.
    int sign = reaches ? 1 : -1;
    int target = reaches ? minimum : 1 - minimum;
    List<int[]> cycles =
        parts.stream().map(part -> part.cycle().map(value -> sign * value).toArray()).toList();
    return sumOfPeaks(cycles) >= target
        && (firstCycles().anyMatch(step -> sign * at(step) >= target) || reaches(cycles, target));
  }

  private static int sumOfPeaks(List<int[]> cycles) {
    return cycles.stream().mapToInt(cycle -> Arrays.stream(cycle).max().orElseThrow()).sum();
  }

  /**
   * By the Chinese remainder theorem, a step's remainders by the powers of different primes are
   * independent. So the primes are maximized out one by one, the largest first, as few cycles share
   * it (bucket elimination).
   */
  private static boolean reaches(List<int[]> given, int target) {
    List<int[]> cycles = given;
    while (sumOfPeaks(cycles) >= target) {
      int prime =
          cycles.stream()
              .filter(cycle -> cycle.length > 1)
              .flatMap(cycle -> Primes.primeFactors(cycle.length).stream())
              .reduce(1, Math::max);
      if (prime == 1) {
        return true;
      }
      List<int[]> bucket = new ArrayList<>();
      List<int[]> others = new ArrayList<>();
      cycles.forEach(cycle -> (cycle.length % prime == 0 ? bucket : others).add(cycle));
      others.add(peaksWithout(prime, bucket));
      cycles = others;
    }
    return false;
  }

  /** The greatest sum for each remainder by what is left of the common cycle without the prime. */
  private static int[] peaksWithout(int prime, List<int[]> cycles) {
    int common =
        Series.checked(Series.commonMultiple(cycles.stream().mapToInt(cycle -> cycle.length)));
    int rest = common;
    while (rest % prime == 0) {
      rest /= prime;
    }
    int[] peaks = new int[rest];
    Arrays.fill(peaks, Integer.MIN_VALUE);
    for (int step = 0; step < common; step++) {
      int sum = 0;
      for (int[] cycle : cycles) {
        sum += cycle[step % cycle.length];
      }
      peaks[step % rest] = Math.max(peaks[step % rest], sum);
    }
    return peaks;
  }
}
