package dev.muster.unstable.automata;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.unstable.logic.Counter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * The letters of an outer formula. A letter gives each counter a level: how many of the minimums
 * that the formula compares it with are reached. So no letter makes {@code [p, 3]} true and {@code
 * [p, 2]} false, and different counters are independent.
 */
public final class Alphabet {
  /** Up to this many letters, automata keep their transitions in arrays. */
  private static final int MOST_NUMBERED_LETTERS = 512;

  private final List<Counter> counters;
  private final Map<Counter, Integer> indices = new HashMap<>();
  private final int[][] minimums;

  /**
   * What a level of each counter adds to the number of a letter; all zero if there are too many.
   */
  private final int[] weights;

  private final int numberedLetters;

  private Alphabet(Map<Counter, SortedSet<Integer>> found) {
    counters = List.copyOf(found.keySet());
    counters.forEach(counter -> indices.put(counter, indices.size()));
    minimums =
        found.values().stream()
            .map(values -> values.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    weights = new int[counters.size()];
    int letters = 1;
    for (int counter = 0; counter < weights.length && letters <= MOST_NUMBERED_LETTERS; counter++) {
      weights[counter] = letters;
      letters *= levels(counter);
    }
    numberedLetters = letters <= MOST_NUMBERED_LETTERS ? letters : 0;
    if (numberedLetters == 0) {
      Arrays.fill(weights, 0);
    }
  }

  /** The same for a formula and its negation. An inner formula's labels count one robot. */
  public static Alphabet of(Formula formula) {
    Map<Counter, SortedSet<Integer>> found = new LinkedHashMap<>();
    for (Formula part : formula.subformulas()) {
      if (!(part instanceof Count || part instanceof Label)) {
        continue;
      }
      Count count = asCount(part);
      SortedSet<Integer> values = found.computeIfAbsent(Counter.of(count), key -> new TreeSet<>());
      if (count.minimum() > 0 && count.minimum() <= count.group().size()) {
        values.add(count.minimum());
      }
    }
    return new Alphabet(found);
  }

  static Count asCount(Formula leaf) {
    return leaf instanceof Count count ? count : new Count(leaf, Group.team(1), 1);
  }

  /** The counters from left to right. Other methods know a counter by its index here. */
  public List<Counter> counters() {
    return counters;
  }

  public int indexOf(Counter counter) {
    return requireNonNull(indices.get(counter));
  }

  /** The levels of a counter are 0 to this number − 1. */
  public int levels(int counter) {
    return minimums[counter].length + 1;
  }

  public int levelOf(int counter, int count) {
    int[] ascending = minimums[counter];
    int level = 0;
    while (level < ascending.length && ascending[level] <= count) {
      level++;
    }
    return level;
  }

  public int leastCount(int counter, int level) {
    return level == 0 ? 0 : minimums[counter][level - 1];
  }

  /** The letter in which each counter has this many robots. */
  public Letter letter(IntUnaryOperator countOfCounter) {
    Letter letter = new Letter(weights);
    for (int counter = 0; counter < weights.length; counter++) {
      letter.set(counter, levelOf(counter, countOfCounter.applyAsInt(counter)));
    }
    return letter;
  }

  /** The number of letters if {@link Letter#number} tells them apart, else zero. */
  int numberedLetters() {
    return numberedLetters;
  }
}
