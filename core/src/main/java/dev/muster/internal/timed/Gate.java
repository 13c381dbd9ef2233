package dev.muster.internal.timed;

import java.util.List;

/** One node of a {@link Circuit}. Inputs are indices of earlier gates. */
public sealed interface Gate {
  default List<Integer> inputs() {
    return List.of();
  }

  /** True or false whatever the robots do. */
  record Fixed(boolean value) implements Gate {}

  /** Holds when all inputs do. */
  record All(List<Integer> inputs) implements Gate {}

  /** Holds when some input does. */
  record Any(List<Integer> inputs) implements Gate {}

  /**
   * Compares a headcount at one tick with a minimum.
   *
   * @param headcount an index into {@link Circuit#headcounts()}
   * @param reached whether the gate holds when the minimum is reached, or when it is not
   */
  record Check(int headcount, int tick, int minimum, boolean reached) implements Gate {
    /**
     * How many robots can be lost before it fails; if negative, how many are missing or too many.
     * No loss breaks an upper limit that is kept.
     */
    public int robustness(int count, int teamSize) {
      if (reached) {
        return count - minimum;
      }
      return count < minimum ? teamSize : minimum - 1 - count;
    }
  }
}
