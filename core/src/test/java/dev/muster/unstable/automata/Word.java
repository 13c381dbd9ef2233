package dev.muster.unstable.automata;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** An infinite word that repeats, with a count for each position and counter of a formula. */
record Word(Alphabet alphabet, Lasso lasso, List<List<Integer>> counts) {
  static Word random(Alphabet alphabet, Random random, List<List<Integer>> beginning) {
    int prefix = beginning.size() + random.nextInt(4);
    Lasso lasso = new Lasso(prefix, prefix + 1 + random.nextInt(4));
    List<List<Integer>> counts = new ArrayList<>(beginning);
    while (counts.size() < lasso.length()) {
      counts.add(
          alphabet.counters().stream()
              .map(counter -> random.nextInt(counter.group().size() + 1))
              .toList());
    }
    return new Word(alphabet, lasso, counts);
  }

  List<Integer> countsAt(int step) {
    return counts.get(lasso.positionOf(step));
  }

  List<List<Integer>> beginning(int length) {
    return IntStream.range(0, length).mapToObj(this::countsAt).toList();
  }

  Letter letter(int step) {
    return alphabet.letter(countsAt(step)::get);
  }

  boolean holds(Count count, int step) {
    return countsAt(step).get(alphabet.indexOf(Counter.of(count))) >= count.minimum();
  }

  boolean satisfies(Formula formula) {
    return LassoEvaluator.evaluate(formula, lasso, leaf -> valuesOf((Count) leaf))[0];
  }

  private boolean[] valuesOf(Count count) {
    boolean[] values = new boolean[lasso.length()];
    for (int step = 0; step < values.length; step++) {
      values[step] = holds(count, step);
    }
    return values;
  }
}
