package dev.muster.planner.internal.discrete.alone;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.unstable.automata.BuchiAutomaton;
import dev.muster.unstable.automata.Letter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The Büchi automaton of a robot's formula, as a table over states and the places of its world. */
final class PlaceAutomaton {
  /** In pairs of a place and a state. */
  private static final int LARGEST_PRODUCT = 4_000_000;

  private final int[] letterAt;
  private final List<List<List<BuchiAutomaton.Transition>>> transitions = new ArrayList<>();
  private final long allMarks;

  PlaceAutomaton(List<Formula> conjuncts, int places, Function<Formula, BitSet> where) {
    if (conjuncts.isEmpty()) {
      letterAt = new int[0];
      transitions.add(List.of(List.of(new BuchiAutomaton.Transition(BuchiAutomaton.INITIAL, 0))));
      allMarks = 0;
      return;
    }
    BuchiAutomaton automaton =
        BuchiAutomaton.of(conjuncts.stream().reduce((a, b) -> Operator.AND.of(a, b)).orElseThrow());
    allMarks = automaton.allMarks();
    List<BitSet> labelled =
        automaton.alphabet().counters().stream().map(one -> where.apply(one.inner())).toList();
    Map<Letter, Integer> letters = new LinkedHashMap<>();
    letterAt = new int[places];
    Arrays.setAll(
        letterAt,
        place ->
            letters.computeIfAbsent(
                automaton.alphabet().letter(label -> labelled.get(label).get(place) ? 1 : 0),
                added -> letters.size()));
    for (int known = 1; transitions.size() < known; ) {
      int state = transitions.size();
      List<List<BuchiAutomaton.Transition>> row =
          letters.keySet().stream().map(letter -> automaton.successors(state, letter)).toList();
      transitions.add(row);
      for (List<BuchiAutomaton.Transition> onLetter : row) {
        for (BuchiAutomaton.Transition transition : onLetter) {
          known = Math.max(known, transition.target() + 1);
        }
      }
      if ((long) known * places > LARGEST_PRODUCT) {
        throw new LimitException("A robot's formula has too many states for a world of this size.");
      }
    }
  }

  boolean acceptsAll() {
    return letterAt.length == 0;
  }

  int states() {
    return transitions.size();
  }

  long allMarks() {
    return allMarks;
  }

  List<BuchiAutomaton.Transition> successors(int state, int place) {
    return transitions.get(state).get(acceptsAll() ? 0 : letterAt[place]);
  }

  /** Those of the places at which a transition with these marks leads from one state to another. */
  BitSet leading(int from, int to, long marks, BitSet among) {
    if (acceptsAll()) {
      return among;
    }
    BitSet leading = new BitSet();
    among.stream().filter(place -> leads(from, to, marks, place)).forEach(leading::set);
    return leading;
  }

  boolean leads(int from, int to, long marks, int place) {
    for (BuchiAutomaton.Transition transition : successors(from, place)) {
      if (transition.target() == to && (transition.marks() & marks) == marks) {
        return true;
      }
    }
    return false;
  }
}
