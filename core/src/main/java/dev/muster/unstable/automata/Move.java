package dev.muster.unstable.automata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One way to meet some obligations for one letter.
 *
 * @param excluded the levels that the letter must not have; empty when the letter is known
 * @param next the obligations that are left for the next letter
 * @param postponed the untils that were due and not met
 */
record Move(Bits excluded, Bits next, Bits postponed) {
  static final Move FREE = new Move(Bits.NONE, Bits.NONE, Bits.NONE);

  private static final int MOST_ALTERNATIVES = 20_000;

  Move and(Move other) {
    return new Move(
        excluded.or(other.excluded), next.or(other.next), postponed.or(other.postponed));
  }

  /** Drops each move that asks for all that another does. */
  static List<Move> weakest(Collection<Move> moves) {
    if (moves.size() <= 1) {
      return List.copyOf(moves);
    }
    List<Move> ascending = new ArrayList<>(moves);
    ascending.sort(Comparator.comparingInt(Move::size));
    List<Move> kept = new ArrayList<>();
    for (Move move : ascending) {
      if (!move.impliesAny(kept)) {
        kept.add(move);
        Limits.check(kept.size(), MOST_ALTERNATIVES, "transitions from one state");
      }
    }
    return kept;
  }

  /** The weakest ways to make one move of each list, among those that pass the test. */
  static List<Move> product(List<Move> left, List<Move> right, Predicate<Move> possible) {
    Set<Move> both = new LinkedHashSet<>();
    for (Move one : left) {
      for (Move other : right) {
        Move move = one.and(other);
        if (possible.test(move)) {
          both.add(move);
        }
      }
      Limits.check(both.size(), 10 * MOST_ALTERNATIVES, "transitions from one state");
    }
    return weakest(both);
  }

  private boolean impliesAny(List<Move> others) {
    for (Move other : others) {
      if (excluded.containsAll(other.excluded)
          && next.containsAll(other.next)
          && postponed.containsAll(other.postponed)) {
        return true;
      }
    }
    return false;
  }

  private int size() {
    return excluded.size() + next.size() + postponed.size();
  }
}
