package dev.muster.unstable.timed;

import java.util.List;

/** One node of a {@link TimedCircuit}. Inputs are indices of earlier gates. */
public sealed interface LogicGate {
  default List<Integer> inputs() {
    return List.of();
  }

  /** True or false whatever the robots do. */
  record Fixed(boolean value) implements LogicGate {}

  /** Holds when all inputs do. */
  record All(List<Integer> inputs) implements LogicGate {}

  /** Holds when some input does. */
  record Any(List<Integer> inputs) implements LogicGate {}

  /**
   * Compares a headcount at one tick with a minimum.
   *
   * @param headcount an index into {@link TimedCircuit#headcounts()}
   * @param reached whether the gate holds when the minimum is reached, or when it is not
   */
  record Check(int headcount, int tick, int minimum, boolean reached) implements LogicGate {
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
