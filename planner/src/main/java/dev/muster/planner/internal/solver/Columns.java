package dev.muster.planner.internal.solver;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** The type and bounds of each variable. Booleans, the great majority, take no space. */
final class Columns {
  private record Range(double lower, double upper, boolean whole) {}

  private static final Range BOOLEAN = new Range(0, 1, true);
  private static final Range ALWAYS_ONE = new Range(1, 1, true);

  private final Int2ObjectMap<Range> numbers = new Int2ObjectOpenHashMap<>();
  private int last = Model.TRUE;
  private boolean hasReals;

  int addBoolean() {
    return ++last;
  }

  int addNumber(double lower, double upper, boolean whole) {
    if (!(lower <= upper) || !Double.isFinite(lower) || !Double.isFinite(upper)) {
      throw new IllegalArgumentException("bounds " + lower + " to " + upper);
    }
    hasReals |= !whole;
    numbers.put(++last, new Range(lower, upper, whole));
    return last;
  }

  /** Variables are numbered from 1, which is {@link Model#TRUE}, up to this. */
  int last() {
    return last;
  }

  boolean hasNumbers() {
    return !numbers.isEmpty();
  }

  boolean hasReals() {
    return hasReals;
  }

  double lower(int index) {
    return range(index).lower();
  }

  double upper(int index) {
    return range(index).upper();
  }

  boolean isWhole(int index) {
    return range(index).whole();
  }

  /** The least value that a row's sum can take within the bounds. */
  double least(Row row) {
    return extreme(row, -1);
  }

  double greatest(Row row) {
    return extreme(row, 1);
  }

  private double extreme(Row row, int direction) {
    double sum = 0;
    for (int i = 0; i < row.indices.length; i++) {
      Range range = range(row.indices[i]);
      sum += row.weights[i] * (row.weights[i] * direction > 0 ? range.upper() : range.lower());
    }
    return sum;
  }

  private Range range(int index) {
    return index == Model.TRUE ? ALWAYS_ONE : numbers.getOrDefault(index, BOOLEAN);
  }
}
