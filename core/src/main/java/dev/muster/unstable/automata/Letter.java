package dev.muster.unstable.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A level for each counter of an {@link Alphabet}. Mutable: {@link #copy} it to keep it. */
public final class Letter {
  private final int[] weights;
  private final int[] levels;
  private int number;

  Letter(int[] weights) {
    this.weights = weights;
    this.levels = new int[weights.length];
  }

  public int level(int counter) {
    return levels[counter];
  }

  /** Sets a level and returns whether that changed it. */
  public boolean set(int counter, int level) {
    int change = level - levels[counter];
    levels[counter] = level;
    number += change * weights[counter];
    return change != 0;
  }

  public Letter copy() {
    Letter copy = new Letter(weights);
    System.arraycopy(levels, 0, copy.levels, 0, levels.length);
    copy.number = number;
    return copy;
  }

  int number() {
    return number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Letter that && Arrays.equals(levels, that.levels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(levels);
  }

  @Override
  public String toString() {
    return Arrays.toString(levels);
  }
}
