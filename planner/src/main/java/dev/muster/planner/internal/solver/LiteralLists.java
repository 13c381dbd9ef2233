package dev.muster.planner.internal.solver;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Millions of short lists of literals, in two arrays. */
final class LiteralLists {
  private final IntArrayList literals = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);

  /** Adds a list, without the constants in it. */
  void add(int[] list) {
    for (int literal : list) {
      if (Math.abs(literal) != Model.TRUE) {
        literals.add(literal);
      }
    }
    starts.add(literals.size());
  }

  int size() {
    return starts.size() - 1;
  }

  int[] get(int list) {
    return Arrays.copyOfRange(literals.elements(), starts.getInt(list), starts.getInt(list + 1));
  }
}
