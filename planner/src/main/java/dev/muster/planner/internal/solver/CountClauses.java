package dev.muster.planner.internal.solver;

import java.util.Arrays;

/**
 * Writes "at least k of n" as clauses on which unit propagation finds every consequence.
 *
 * <p>This is the sequential counter of Sinz (CP 2005), cut to the band of counts that can still
 * reach k: at most k(n - k) variables and twice as many clauses.
 */
final class CountClauses {
  private static final int LARGEST_PAIRWISE = 5;

  private final Glucose sat;

  CountClauses(Glucose sat) {
    this.sat = sat;
  }

  void atLeastIf(int condition, int minimum, int[] literals) {
    if (minimum == literals.length - 1 && literals.length <= LARGEST_PAIRWISE) {
      pairwise(condition, literals);
    } else {
      sequential(condition, minimum, literals);
    }
  }

  private void pairwise(int condition, int[] literals) {
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        sat.clause(-condition, literals[i], literals[j]);
      }
    }
  }

  private void sequential(int condition, int minimum, int[] literals) {
    // reached[j] implies that j of the literals seen so far hold.
    int[] reached = new int[minimum + 1];
    Arrays.fill(reached, Model.FALSE);
    reached[0] = Model.TRUE;
    for (int seen = 1; seen <= literals.length; seen++) {
      int required = minimum - (literals.length - seen);
      for (int j = Math.min(seen, minimum); j >= Math.max(1, required); j--) {
        int now = j == required ? condition : sat.bool();
        sat.clause(-now, reached[j], literals[seen - 1]);
        if (j != required) {
          sat.clause(-now, reached[j - 1]);
        }
        reached[j] = now;
      }
    }
  }
}
