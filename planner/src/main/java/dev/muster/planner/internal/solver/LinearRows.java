package dev.muster.planner.internal.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * A model's constraints as plain rows, for solvers and files that know nothing else. No row has a
 * condition or is empty, and each is an equation or has a single finite bound.
 */
record LinearRows(Columns columns, List<Row> rows) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static List<Row> of(Model model, int[] assumptions) {
    LinearRows flat = new LinearRows(model.columns, new ArrayList<>());
    model.overLiterals(assumptions).forEach(count -> flat.add(count.toRow()));
    model.rows.forEach(flat::add);
    return flat.rows;
  }

  private void add(Row row) {
    if (row.condition == Model.TRUE && row.lower == row.upper) {
      rows.add(row);
      return;
    }
    // Each big M is the most by which the bounds of the variables let that side be missed.
    double shortfall = row.lower - columns.least(row);
    if (shortfall > 0) {
      addPlain(row.lower, row.sum().plusIf(-row.condition, shortfall), INFINITY);
    }
    double excess = columns.greatest(row) - row.upper;
    if (excess > 0) {
      addPlain(-INFINITY, row.sum().plusIf(-row.condition, -excess), row.upper);
    }
  }

  private void addPlain(double lower, Linear sum, double upper) {
    if (sum.indices().length == 0) {
      sum.plus(1, new Variable(Model.TRUE)).plus(-1);
    }
    rows.add(new Row(Model.TRUE, lower, sum, upper));
  }
}
