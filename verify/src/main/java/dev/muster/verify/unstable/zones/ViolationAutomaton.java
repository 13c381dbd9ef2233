package dev.muster.verify.unstable.zones;

import dev.muster.unstable.automata.BuchiAutomaton.Transition;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;

/**
 * A generalized Büchi automaton that accepts a team's executions that go wrong. State 0 is first.
 */
interface ViolationAutomaton {
  /** Reads a joint commit, after which the members are at these steps. */
  List<Transition> read(int state, IntList steps, BitSet committers);

  /** Whether the execution is accepted whatever follows. */
  boolean isCertain(int state);

  long allMarks();
}
