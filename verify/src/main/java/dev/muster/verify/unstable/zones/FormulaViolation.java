package dev.muster.verify.unstable.zones;

import dev.muster.unstable.automata.BuchiAutomaton;
import dev.muster.unstable.automata.BuchiAutomaton.Transition;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.execution.Contributions;
import dev.muster.unstable.execution.Waits;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Runs the automaton of a negated formula. No robot outside the team may change its counts. */
record FormulaViolation(
    BuchiAutomaton negation, Function<Predicate<Contributions.Share>, Letter> letters, Waits team)
    implements ViolationAutomaton {
  @Override
  public List<Transition> read(int state, IntList steps, BitSet committers) {
    Letter letter =
        letters.apply(
            share -> {
              int member = team.memberOf(share.robot());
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
