package dev.muster.planner.internal.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A value for each variable that a model had when it was solved. */
public final class Solution {
  /** By how much a solution may miss the bound of a row. */
  public static final double TOLERANCE = 1e-4;

  private final double[] values;

  /** Rounds whole variables, and moves every value into its bounds. */
  Solution(Model model, IntToDoubleFunction valueOfIndex) {
    Columns columns = model.columns;
    values = new double[columns.last() + 1];
    values[Model.TRUE] = 1;
    for (int index = Model.TRUE + 1; index < values.length; index++) {
      double value = valueOfIndex.applyAsDouble(index);
      value = columns.isWhole(index) ? Math.rint(value) : value;
      values[index] = Math.max(columns.lower(index), Math.min(columns.upper(index), value));
    }
  }

  public boolean holds(int literal) {
    return (values[Math.abs(literal)] != 0) == (literal > 0);
  }

  public double value(Variable variable) {
    return values[variable.index()];
  }

  public int intValue(Variable variable) {
    return Math.toIntExact(Math.round(value(variable)));
  }

  /** Whether this meets every constraint of the model, up to the back ends' rounding. */
  boolean satisfies(Model model, int[] assumptions) {
    return model
            .overLiterals(assumptions)
            .filter(count -> holds(count.condition()))
            .allMatch(this::meets)
        && model.rows.stream().filter(row -> holds(row.condition)).allMatch(this::meets);
  }

  private boolean meets(Row row) {
    double sum = row.sum().valueAt(this::value);
    return row.lower - TOLERANCE <= sum && sum <= row.upper + TOLERANCE;
  }

  private boolean meets(Model.AtLeast count) {
    return Arrays.stream(count.literals()).filter(this::holds).count() >= count.minimum();
  }
}
