package dev.muster.planner.internal.solver;

import java.util.List;
import java.util.stream.IntStream;

/** Bounds on each column at one node of a branch-and-bound search. Column 0 is variable 1. */
final class NodeBounds {
  static final double EPSILON = 1e-7;

  final double[] lower;
  final double[] upper;
  private final Columns columns;

  NodeBounds(Columns columns) {
    this.columns = columns;
    this.lower = IntStream.rangeClosed(1, columns.last()).mapToDouble(columns::lower).toArray();
    this.upper = IntStream.rangeClosed(1, columns.last()).mapToDouble(columns::upper).toArray();
  }

  private NodeBounds(NodeBounds other) {
    this.columns = other.columns;
    this.lower = other.lower.clone();
    this.upper = other.upper.clone();
  }

  NodeBounds with(int column, double least, double greatest) {
    NodeBounds box = new NodeBounds(this);
    box.lower[column] = least;
    box.upper[column] = greatest;
    return box;
  }

  boolean isFixed(int column) {
    return lower[column] == upper[column];
  }

  boolean isWhole(int column) {
    return columns.isWhole(column + 1);
  }

  /** Whether every point of the box meets the row. */
  boolean implies(Row row) {
    return room(row, 1, -1) >= -EPSILON && room(row, -1, -1) >= -EPSILON;
  }

  /** Drops the whole values that a single row rules out. Returns whether anything is left. */
  boolean tighten(List<Row> rows, Job job) {
    boolean changed = true;
    while (changed && !job.isOutOfTime()) {
      changed = false;
      for (Row row : rows) {
        for (int side = -1; side <= 1; side += 2) {
          double room = room(row, side, 1);
          if (room < -EPSILON) {
            return false;
          }
          changed |= tighten(row, side, room);
        }
      }
    }
    return true;
  }

  private boolean tighten(Row row, int side, double room) {
    boolean changed = false;
    for (int i = 0; i < row.indices.length; i++) {
      int column = row.indices[i] - 1;
      double width = Math.floor((room + EPSILON) / Math.abs(row.weights[i]));
      if (width < upper[column] - lower[column] && isWhole(column)) {
        changed = true;
        if (side * row.weights[i] > 0) {
          upper[column] = lower[column] + width;
        } else {
          lower[column] = upper[column] - width;
        }
      }
    }
    return changed;
  }

  /**
   * How far the row's sum is within its upper (side 1) or lower (-1) bound, at the best (end 1) or
   * worst (-1) point of the box.
   */
  private double room(Row row, int side, int end) {
    double sum = 0;
    for (int i = 0; i < row.indices.length; i++) {
      double[] corner = side * end * row.weights[i] > 0 ? lower : upper;
      sum += row.weights[i] * corner[row.indices[i] - 1];
    }
    return side > 0 ? row.upper - sum : sum - row.lower;
  }
}
