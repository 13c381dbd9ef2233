package dev.muster.unstable.automata;

import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A generalized Büchi automaton with marks on its transitions, for on-the-fly products. A run is
 * accepted when it sees each of {@link #allMarks} infinitely often. States are numbered from 0 as
 * they are found, and every state but perhaps the initial one accepts some word. For one thread.
 */
public final class BuchiAutomaton {
  /** The number of the initial state, which has read nothing. */
  public static final int INITIAL = 0;

  /** A step to a state, with one bit for each acceptance set that it belongs to. */
  public record Transition(int target, long marks) {}

  private final Alphabet alphabet;
  private final Tableau tableau;
  private final Liveness liveness;
  private final long allMarks;
  private final List<Bits> states = new ArrayList<>();
  private final Map<Bits, Integer> numbers = new HashMap<>();
  private final List<Map<Letter, List<Transition>>> transitions = new ArrayList<>();

  private BuchiAutomaton(Formula formula, Alphabet alphabet) {
    Shape shape = Shape.of(formula, alphabet);
    this.alphabet = alphabet;
    tableau = new Tableau(shape);
    liveness = new Liveness(shape, tableau);
    // The formula's own nodes come first, and so do their marks.
    int untils =
        (int)
            shape.nodes().stream()
                .limit(shape.formula() + 1)
                .filter(node -> node.kind() == Shape.Kind.UNTIL)
                .count();
    Limits.check(untils, Long.SIZE, "acceptance sets, one for each F and U");
    allMarks = Bits.range(0, untils).word(0);
    numberOf(tableau.stateOf(shape.formula()));
  }

  public static BuchiAutomaton of(Formula formula) {
    return new BuchiAutomaton(formula, Alphabet.of(formula));
  }

  /** Accepts the words that break the formula, and reads the same letters as its automaton. */
  public static BuchiAutomaton ofNegation(Formula formula) {
    return of(Operator.NOT.of(formula));
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** The lowest bits, one for each acceptance set. Zero when every infinite run is accepted. */
  public long allMarks() {
    return allMarks;
  }

  /** Whether the automaton accepts no word at all. */
  public boolean isEmpty() {
    return !liveness.isLive(states.get(INITIAL));
  }

  /** Whether a state has no obligation left, so that it accepts every word. */
  public boolean acceptsEverything(int state) {
    return states.get(state).isEmpty();
  }

  /** The transitions on a letter that lead to states which accept some word. */
  public List<Transition> successors(int state, Letter letter) {
    Map<Letter, List<Transition>> row = transitions.get(state);
    List<Transition> found = row.get(letter);
    if (found == null) {
      found =
          tableau.moves(states.get(state), letter).stream()
              .filter(move -> liveness.isLive(move.next()))
              .map(
                  move ->
                      new Transition(numberOf(move.next()), allMarks & ~move.postponed().word(0)))
              .toList();
      row.put(letter.copy(), found);
    }
    return found;
  }

  private int numberOf(Bits state) {
    return numbers.computeIfAbsent(
        state,
        added -> {
          Limits.check(states.size(), Limits.MOST_STATES, "states");
          states.add(added);
          transitions.add(new HashMap<>());
          return states.size() - 1;
        });
  }
}
