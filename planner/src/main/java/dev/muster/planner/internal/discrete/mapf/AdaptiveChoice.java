package dev.muster.planner.internal.discrete.mapf;

import java.util.SplittableRandom;

/** Picks among options, mostly those that have lately gained most for their work. */
final class AdaptiveChoice {
  /** What is left of an option's record after one more use. */
  private static final double MEMORY = 0.99;

  /** Against 1 for the best option, so that one which has failed gets another chance. */
  private static final double LEAST_SHARE = 0.03;

  private final SplittableRandom random;
  private final double[] gains;
  private final double[] works;
  private final double[] uses;
  private int last;

  AdaptiveChoice(int options, SplittableRandom random) {
    this.random = random;
    gains = new double[options];
    works = new double[options];
    uses = new double[options];
  }

  /** Shares out work rather than picks, so that a costly option cannot take most of it. */
  int pick() {
    double best = 0;
    for (int option = 0; option < gains.length; option++) {
      if (uses[option] == 0) {
        last = option;
        return last;
      }
      best = Math.max(best, gains[option] / works[option]);
    }
    double[] shares = new double[gains.length];
    for (int option = 0; option < shares.length; option++) {
      double relative = best == 0 ? 1 : gains[option] / works[option] / best;
      shares[option] = (LEAST_SHARE + relative * relative) * uses[option] / works[option];
    }
    last = draw(shares, random);
    return last;
  }

  /** Takes the outcome of the last pick. */
  void learn(double gain, long work) {
    gains[last] = MEMORY * gains[last] + gain;
    works[last] = MEMORY * works[last] + Math.max(1, work);
    uses[last] = MEMORY * uses[last] + 1;
  }

  /** An index, with a probability in proportion to its weight. */
  static int draw(double[] weights, SplittableRandom random) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    double left = random.nextDouble() * sum;
    int drawn = 0;
    while (drawn + 1 < weights.length && left >= weights[drawn]) {
      left -= weights[drawn++];
    }
    return drawn;
  }
}
