package dev.muster.planner.internal.timing;

import dev.muster.internal.automata.BuchiAutomaton;
import dev.muster.internal.automata.BuchiAutomaton.Transition;
import dev.muster.internal.automata.Letter;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;

/** Runs the automaton of a negated formula. No robot outside the party may change its counts. */
record FormulaBreach(BuchiAutomaton negation, Letters letters, Party party) implements Breach {
  @Override
  public List<Transition> read(int state, IntList steps, BitSet committers) {
    Letter letter =
        letters.of(
            robot -> party.memberOf(robot) < 0 ? 0 : steps.getInt(party.memberOf(robot)),
            robot -> party.memberOf(robot) >= 0 && committers.get(party.memberOf(robot)));
    return negation.successors(state, letter);
  }

  @Override
  public boolean isCertain(int state) {
    return negation.acceptsEverything(state);
  }

  @Override
  public long allMarks() {
    return negation.allMarks();
  }
}
