package dev.muster.planner.internal.solver;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Constraints of one shape: where a condition holds, at least so many literals of a list hold. */
final class Counts {
  private final IntArrayList conditions = new IntArrayList();
  private final IntArrayList minimums = new IntArrayList();
  private final LiteralLists lists = new LiteralLists();

  void add(int condition, int minimum, int[] literals) {
    conditions.add(condition);
    minimums.add(minimum);
    lists.add(literals);
  }

  int size() {
    return lists.size();
  }

  int condition(int count) {
    return conditions.getInt(count);
  }

  int minimum(int count) {
    return minimums.getInt(count);
  }

  int[] literals(int count) {
    return lists.get(count);
  }
}
