package dev.muster.sim.internal.monitor.untimed;

import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operator;
import dev.muster.unstable.automata.Alphabet;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.automata.Residual;
import java.util.IdentityHashMap;
import java.util.Set;

/** The formula inside a count, prepared for reading robots' labels. For one thread. */
final class InnerFormula {
  private final Formula formula;
  private final Alphabet alphabet;
  private final Residual initial;
  private final boolean ignoresPrefixes;
  private final IdentityHashMap<Set<String>, Letter> letters = new IdentityHashMap<>();

  InnerFormula(Formula formula, double deadline) {
    this.formula = formula;
    alphabet = Alphabet.of(formula);
    initial = Residual.of(formula, alphabet, deadline);
    ignoresPrefixes =
        initial.isPatient()
            && Residual.of(Operator.NOT.of(formula), alphabet, deadline).isPatient();
  }

  Formula formula() {
    return formula;
  }

  Residual initial() {
    return initial;
  }

  /** Whether no finite part of a trace bears on it, as with {@code G F a}. */
  boolean ignoresPrefixes() {
    return ignoresPrefixes;
  }

  /** After a step with these labels. Equal sets of labels should be one object. */
  Residual next(Residual residual, Set<String> labels, double time) {
    if (ignoresPrefixes) {
      return residual;
    }
    Letter letter = letters.get(labels);
    if (letter == null) {
      letter =
          alphabet.letter(
              slot ->
                  labels.contains(((Label) alphabet.counters().get(slot).inner()).name()) ? 1 : 0);
      letters.put(labels, letter);
    }
    return residual.next(letter, letter, time);
  }
}
