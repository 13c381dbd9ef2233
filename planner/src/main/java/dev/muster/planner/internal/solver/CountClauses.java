package dev.muster.planner.internal.solver;

import java.util.Arrays;

/**
 * Writes "at least k of n" as clauses on which unit propagation finds every consequence.
 *
 * <p>This is the sequential counter of Sinz (CP 2005), cut to the band of counts that can still
 * reach k: at most k(n - k) variables and twice as many clauses. Where that is more, Batcher's
 * odd-even sorting network takes O(n log² n) instead.
 */
record CountClauses(Glucose sat) {
  private static final int LARGEST_PAIRWISE = 5;

  void atLeastIf(int condition, int minimum, int[] literals) {
    if (minimum == literals.length - 1 && literals.length <= LARGEST_PAIRWISE) {
      pairwise(condition, literals);
    } else if (bandExceedsNetwork(minimum, literals.length)) {
      sat.clause(-condition, sorted(literals)[minimum - 1]);
    } else {
      sequential(condition, minimum, literals);
    }
  }

  private static boolean bandExceedsNetwork(long minimum, long size) {
    int depth = Long.SIZE - Long.numberOfLeadingZeros(size);
    return minimum * (size - minimum) > size * depth * depth / 2;
  }

  /** Literals of which the one at index j implies that more than j of the inputs hold. */
  private int[] sorted(int[] inputs) {
    int[] wires = inputs.clone();
    for (int run = 1; run < wires.length; run *= 2) {
      for (int gap = run; gap >= 1; gap /= 2) {
        for (int start = gap % run; start + gap < wires.length; start += 2 * gap) {
          for (int i = start; i < start + gap && i + gap < wires.length; i++) {
            if (i / (2 * run) == (i + gap) / (2 * run)) {
              compare(wires, i, i + gap);
            }
          }
        }
      }
    }
    return wires;
  }

  private void compare(int[] wires, int first, int second) {
    int either = sat.bool();
    int both = sat.bool();
    sat.clause(-either, wires[first], wires[second]);
    sat.clause(-both, wires[first]);
    sat.clause(-both, wires[second]);
    wires[first] = either;
    wires[second] = both;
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
