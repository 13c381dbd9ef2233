package dev.muster.planner.internal.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * A model's constraints as plain rows, for solvers and files that know nothing else. No row has a
 * condition or is empty, and each is an equation or has a single finite bound.
 */
final class LinearRows {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Columns columns;
  private final List<Row> rows = new ArrayList<>();

  private LinearRows(Columns columns) {
    this.columns = columns;
  }

  static List<Row> of(Model model, int[] assumptions) {
    LinearRows flat = new LinearRows(model.columns);
    for (int literal : assumptions) {
      flat.addCount(Model.TRUE, 1, new int[] {literal});
    }
    for (int i = 0; i < model.clauses.size(); i++) {
      flat.addCount(Model.TRUE, 1, model.clauses.get(i));
    }
    Counts counts = model.counts;
    for (int i = 0; i < counts.size(); i++) {
      flat.addCount(counts.condition(i), counts.minimum(i), counts.literals(i));
    }
    model.rows.forEach(flat::add);
    return flat.rows;
  }

  private void addCount(int condition, int minimum, int[] literals) {
    add(new Row(condition, minimum, Linear.count(literals), INFINITY));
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
