package dev.muster.unstable.automata;

import dev.muster.formula.Formula;
import dev.muster.unstable.automata.Progression.Summary;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The deterministic automaton that gives the {@link Status} of a formula after each letter. It
 * grows as letters are read, and threads may share it: a known transition is one unlocked read.
 * Where no letter ends a lap nothing is ever missed, and it is the formula's safety automaton.
 */
public final class VerdictAutomaton {
  private static final int MOST_HASHED_TRANSITIONS = 1_000_000;

  private record Input(Letter letter, boolean endsLap) {}

  private final Alphabet alphabet;
  private final Progression progression;
  private final Map<Summary, State> states = new HashMap<>();
  private final State initial;
  private int hashedTransitions;

  private VerdictAutomaton(Shape shape, Alphabet alphabet) {
    this.alphabet = alphabet;
    progression = new Progression(shape);
    initial = stateOf(progression.start());
  }

  public static VerdictAutomaton of(Formula formula) {
    return new Pool().automatonOf(formula, Alphabet.of(formula));
  }

  /** The alphabet of the first formula that the automaton was made for. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** The state before the first letter, which is always {@link Status#HOLDING}. */
  public State initial() {
    return initial;
  }

  private State stateOf(Summary summary) {
    Limits.check(states.size(), Limits.MOST_STATES, "states");
    return states.computeIfAbsent(summary, added -> new State(added, states.size()));
  }

  private synchronized State addTransition(State source, Letter letter, boolean endsLap) {
    State target = stateOf(progression.next(source.summary, letter, endsLap));
    if (source.numbered.length > 0) {
      source.numbered[slot(letter, endsLap)] = target;
    } else if (hashedTransitions < MOST_HASHED_TRANSITIONS) {
      hashedTransitions++;
      source.hashed.put(new Input(letter.copy(), endsLap), target);
    }
    return target;
  }

  private static int slot(Letter letter, boolean endsLap) {
    return 2 * letter.number() + (endsLap ? 1 : 0);
  }

  /** Gives formulas that differ only in their counters and minimums one automaton. */
  public static final class Pool {
    private final Map<Shape, VerdictAutomaton> byShape = new HashMap<>();

    /** An automaton that reads the letters of this alphabet, which must be the formula's. */
    public VerdictAutomaton automatonOf(Formula formula, Alphabet alphabet) {
      return byShape.computeIfAbsent(
          Shape.of(formula, alphabet), shape -> new VerdictAutomaton(shape, alphabet));
    }
  }

  /** Equal states are one object. Its fields are final, so it is safe to publish without a lock. */
  public final class State {
    private final Summary summary;
    private final int number;
    private final @Nullable State[] numbered = new State[2 * alphabet.numberedLetters()];
    private final Map<Input, State> hashed = new ConcurrentHashMap<>();

    private State(Summary summary, int number) {
      this.summary = summary;
      this.number = number;
    }

    public Status status() {
      return summary.status();
    }

    /** Counts from 0 in the order in which states were found. */
    public int number() {
      return number;
    }

    /** The state after one more letter, which may be the last of a lap. */
    public State next(Letter letter, boolean endsLap) {
      State known =
          numbered.length > 0
              ? numbered[slot(letter, endsLap)]
              : hashed.get(new Input(letter, endsLap));
      return known != null ? known : addTransition(this, letter, endsLap);
    }
  }
}
