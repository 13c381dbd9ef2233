package dev.muster.planner.internal.cltl;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;

/** An input of a mission's circuit: something that the robots' motion can make true. */
public sealed interface Fact {
  /**
   * A robot's labels at a step meet a condition.
   *
   * @param condition labels and negated labels, joined by "and" and "or"
   */
  record Shows(int robot, Formula condition, int step) implements Fact {}

  /** A count with a propositional inner formula is reached at a step, by whichever robots. */
  record Reaches(Count count, int step) implements Fact {}

  /** The loop starts at this step. */
  record LoopsTo(int step) implements Fact {}
}
