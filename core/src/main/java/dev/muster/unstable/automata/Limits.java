package dev.muster.unstable.automata;

import dev.muster.error.LimitException;
import dev.muster.unstable.text.Numbers;

/** Ends the construction of an automaton before it exhausts the memory. */
final class Limits {
  static final int MOST_STATES = 200_000;

  private Limits() {}

  static void check(int amount, int limit, String what) {
    if (amount > limit) {
      throw new LimitException(
          "The automaton of a requirement needs more than %s %s. Simplify it, or split it into smaller ones. The optimal-run planner takes the whole mission as one."
              .formatted(Numbers.grouped(limit), what));
    }
  }
}
