package dev.muster.planner.internal.timing;

import dev.muster.internal.automata.BuchiAutomaton;
import dev.muster.internal.automata.BuchiAutomaton.Transition;
import dev.muster.internal.automata.Letter;
import dev.muster.internal.execution.Contributions;
import dev.muster.internal.execution.Waits;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Runs the automaton of a negated formula. No robot outside the party may change its counts. */
record FormulaBreach(
    BuchiAutomaton negation, Function<Predicate<Contributions.Share>, Letter> letters, Waits party)
    implements Breach {
  @Override
  public List<Transition> read(int state, IntList steps, BitSet committers) {
    Letter letter =
        letters.apply(
            share -> {
              int member = party.memberOf(share.robot());
              return share.holds(steps.getInt(member), committers.get(member));
            });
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
