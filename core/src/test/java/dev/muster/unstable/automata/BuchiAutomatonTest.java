package dev.muster.unstable.automata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.internal.parse.FormulaParser;
import dev.muster.internal.parse.Vocabulary;
import dev.muster.testkit.RandomFormulas;
import dev.muster.unstable.automata.BuchiAutomaton.Transition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BuchiAutomatonTest {
  private record Pair(int state, int position) {}

  @Test
  void acceptsExactlyTheLassosThatSatisfyTheFormula() {
    Random random = new Random(1);
    RandomFormulas formulas =
        new RandomFormulas(random, List.of("a", "b"), List.of(Group.team(3), new Group("g", 2)));
    for (int trial = 0; trial < 400; trial++) {
      Formula formula = formulas.outer(1 + trial % 4);
      BuchiAutomaton positive = BuchiAutomaton.of(formula);
      BuchiAutomaton negative = BuchiAutomaton.ofNegation(formula);
      for (int sample = 0; sample < 6; sample++) {
        Word word = Word.random(positive.alphabet(), random, List.of());
        boolean satisfied = word.satisfies(formula);
        assertThat(accepts(positive, word)).as("%s on %s", formula, word).isEqualTo(satisfied);
        assertThat(accepts(negative, word)).as("%s on %s", formula, word).isEqualTo(!satisfied);
      }
    }
  }

  @Test
  void knowsThatMinimumsOfOneCounterDependOnEachOther() {
    assertThat(automaton("F [a, 3] & G ![a, 2]").isEmpty()).isTrue();
    assertThat(automaton("F [a, 2] & G ![a, 3]").isEmpty()).isFalse();
    assertThat(automaton("F [a, 3] & G ![b, 2]").isEmpty()).isFalse();
  }

  @Test
  void isEmptyWhenAnUntilCanOnlyBePostponed() {
    assertThat(automaton("G F a & F G !a").isEmpty()).isTrue();
    assertThat(automaton("G F a & G F !a & G (a -> X !a)").isEmpty()).isFalse();
  }

  @Test
  void needsOneStateForAnyNumberOfRecurringGoals() {
    BuchiAutomaton automaton = automaton("G F a & G F b & G F [a, 2]");
    Letter onlyB = automaton.alphabet().letter(counter -> counter);
    List<Transition> transitions = automaton.successors(BuchiAutomaton.INITIAL, onlyB);
    assertThat(automaton.allMarks()).isEqualTo(0b111);
    assertThat(transitions).containsExactly(new Transition(BuchiAutomaton.INITIAL, 0b010));
  }

  private static BuchiAutomaton automaton(String formula) {
    return BuchiAutomaton.of(
        FormulaParser.parse(formula, new Vocabulary(Set.of("a", "b"), Map.of(), 3)));
  }

  /** Looks for a reachable pair whose cycles together have all marks. */
  private static boolean accepts(BuchiAutomaton automaton, Word word) {
    Map<Pair, Set<Pair>> reach = new HashMap<>();
    for (Pair pair : reachable(automaton, word, new Pair(BuchiAutomaton.INITIAL, 0))) {
      reach.put(pair, reachable(automaton, word, pair));
    }
    for (Pair pair : reach.keySet()) {
      long marks = 0;
      boolean cyclic = false;
      for (Pair from : reach.get(pair)) {
        for (Transition step : automaton.successors(from.state(), word.letter(from.position()))) {
          if (reach
              .get(new Pair(step.target(), word.lasso().next(from.position())))
              .contains(pair)) {
            cyclic = true;
            marks |= step.marks();
          }
        }
      }
      if (cyclic && marks == automaton.allMarks()) {
        return true;
      }
    }
    return false;
  }

  private static Set<Pair> reachable(BuchiAutomaton automaton, Word word, Pair start) {
    Set<Pair> seen = new HashSet<>(Set.of(start));
    Deque<Pair> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      Pair from = queue.remove();
      for (Transition step : automaton.successors(from.state(), word.letter(from.position()))) {
        Pair to = new Pair(step.target(), word.lasso().next(from.position()));
        if (seen.add(to)) {
          queue.add(to);
        }
      }
    }
    return seen;
  }
}
