package dev.muster.planner.internal.solver;

import java.util.Arrays;

/** Where the condition holds, a weighted sum of distinct variables lies between two bounds. */
final class Row {
  final int condition;
  final int[] indices;
  final double[] weights;
  final double lower;
  final double upper;

  Row(int condition, double lower, Linear sum, double upper) {
    this.condition = condition;
    this.indices = sum.indices();
    this.weights = sum.weights();
    this.lower = lower - sum.constant();
    this.upper = upper - sum.constant();
  }

  /** The weighted sum, as a new expression. */
  Linear sum() {
    Linear sum = new Linear();
    for (int i = 0; i < indices.length; i++) {
      sum.plus(weights[i], new Variable(indices[i]));
    }
    return sum;
  }

  boolean hasWholeWeights() {
    return Arrays.stream(weights).allMatch(weight -> weight == Math.rint(weight));
  }
}
