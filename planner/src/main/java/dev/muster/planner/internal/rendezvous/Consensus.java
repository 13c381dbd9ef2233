package dev.muster.planner.internal.rendezvous;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Equation (39): robots that meet all take the mean of their values. */
final class Consensus {
  private final double[] values;
  private final double initialMean;

  /** The values start uniform on [0, 1), the same in every run. */
  Consensus(int robots, long seed) {
    values = new SplittableRandom(seed).doubles(robots).toArray();
    initialMean = Arrays.stream(values).average().orElseThrow();
  }

  void average(int[] robots) {
    double sum = 0;
    for (int robot : robots) {
      sum += values[robot];
    }
    for (int robot : robots) {
      values[robot] = sum / robots.length;
    }
  }

  double valueOf(int robot) {
    return values[robot];
  }

  /** How far from the initial mean the farthest robot is. */
  double largestError() {
    return Arrays.stream(values).map(value -> Math.abs(value - initialMean)).max().orElseThrow();
  }
}
