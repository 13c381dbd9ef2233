package dev.muster.planner.internal.continuous;

import dev.muster.unstable.logic.Lasso;
import java.util.stream.IntStream;

/** Roughly where each robot is at each step of a lasso. It need not obey the dynamics. */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
record ReferencePaths(Lasso lasso, double[][][] states) {

  double[] state(int robot, int step) {
    return states[robot][lasso.positionOf(step)];
  }

  /**
   * The same lines in more steps: the factor, at least 1, times as many, rounded down. A team that
   * parks keeps its period of 1.
   */
  ReferencePaths slowed(double factor, boolean parks) {
    int prefix = (int) (lasso.prefix() * factor);
    Lasso longer = new Lasso(prefix, parks ? prefix + 1 : (int) (lasso.length() * factor));
    double[][][] slow = new double[states.length][longer.length()][];
    for (int robot = 0; robot < states.length; robot++) {
      for (int step = 0; step < lasso.length(); step++) {
        int first = (int) (step * factor);
        int parts = Math.min(longer.length(), (int) ((step + 1) * factor)) - first;
        for (int part = 0; part < parts; part++) {
          slow[robot][first + part] =
              between(state(robot, step), state(robot, step + 1), (double) part / parts);
        }
      }
    }
    return new ReferencePaths(longer, slow);
  }

  private static double[] between(double[] from, double[] to, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
        .toArray();
  }
}
