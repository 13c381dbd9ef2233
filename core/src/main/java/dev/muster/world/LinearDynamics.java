package dev.muster.world;

import java.util.Arrays;
import java.util.List;

/**
 * The rule {@code next = A state + B input + c}, for steps of one time unit. The first two state
 * variables are the position, x and y.
 *
 * @param a one row for each state variable, as has {@code b}
 */
public record LinearDynamics(
    List<List<Double>> a,
    List<List<Double>> b,
    List<Double> c,
    List<Extent> stateBounds,
    List<Extent> inputBounds) {
  public LinearDynamics {
    a = matrix(a, stateBounds.size(), stateBounds.size());
    b = matrix(b, stateBounds.size(), inputBounds.size());
    c = List.copyOf(c);
    stateBounds = List.copyOf(stateBounds);
    inputBounds = List.copyOf(inputBounds);
    if (stateBounds.size() < 2 || c.size() != stateBounds.size()) {
      throw new IllegalArgumentException(
          "the state needs x and y, and c an entry for each variable");
    }
  }

  public int states() {
    return stateBounds.size();
  }

  public int inputs() {
    return inputBounds.size();
  }

  /** The next state, whether or not anything is within its bounds. */
  public double[] next(double[] state, double[] input) {
    double[] next = new double[states()];
    Arrays.setAll(next, row -> dot(a.get(row), state) + dot(b.get(row), input) + c.get(row));
    return next;
  }

  static double dot(List<Double> weights, double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.size(); i++) {
      sum += weights.get(i) * values[i];
    }
    return sum;
  }

  private static List<List<Double>> matrix(List<List<Double>> rows, int height, int width) {
    if (rows.size() != height || rows.stream().anyMatch(row -> row.size() != width)) {
      throw new IllegalArgumentException("not a " + height + " by " + width + " matrix: " + rows);
    }
    return rows.stream().map(List::copyOf).toList();
  }
}
