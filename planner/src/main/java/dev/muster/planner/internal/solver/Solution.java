package dev.muster.planner.internal.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A value for each variable that a model had when it was solved. */
public final class Solution {
  /** By how much a solution may miss the bound of a row. */
  public static final double TOLERANCE = 1e-4;

  private final double[] values;
  private final double objective;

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
    objective = value(model.objective());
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

  public double value(Linear sum) {
    return sum.valueAt(this::value);
  }

  public double objective() {
    return objective;
  }

  /** Whether this meets every constraint of the model, up to the back ends' rounding. */
  boolean satisfies(Model model) {
    Counts counts = model.counts;
    return IntStream.range(0, model.clauses.size()).allMatch(i -> count(model.clauses.get(i)) > 0)
        && IntStream.range(0, counts.size())
            .filter(i -> holds(counts.condition(i)))
            .allMatch(i -> count(counts.literals(i)) >= counts.minimum(i))
        && model.rows.stream().filter(row -> holds(row.condition)).allMatch(this::meets);
  }

  private boolean meets(Row row) {
    double sum = sum(row.indices, row.weights);
    return row.lower - TOLERANCE <= sum && sum <= row.upper + TOLERANCE;
  }

  private long count(int[] literals) {
    return Arrays.stream(literals).filter(this::holds).count();
  }

  private double sum(int[] indices, double[] weights) {
    double total = 0;
    for (int i = 0; i < indices.length; i++) {
      total += weights[i] * values[indices[i]];
    }
    return total;
  }
}
