package dev.muster.planner.internal.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Pure Java: depth-first branch and bound (Land and Doig) over ojAlgo's simplex method.
 *
 * <p>ojAlgo's own integer solver is not used. In version 57.1 its cuts make some small feasible
 * models infeasible, and without cuts it still calls some solutions optimal that are not.
 */
final class OjAlgo {
  static {
    // Or it prints a note about unknown hardware on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Job job;
  private final List<Row> rows;
  private final double[] costs;
  private final Deque<Box> open = new ArrayDeque<>();
  private double @Nullable [] best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private boolean lostANode;

  private OjAlgo(Job job) {
    Model model = job.model;
    this.job = job;
    this.rows = LinearRows.of(model, job.assumptions);
    this.costs =
        IntStream.rangeClosed(1, model.columns.last())
            .mapToDouble(index -> model.objective().weight(index) * (model.maximizes() ? -1 : 1))
            .toArray();
    open.push(new Box(model.columns));
  }

  static Result solve(Job job) {
    return new OjAlgo(job).search();
  }

  private Result search() {
    for (long nodes = 0; !open.isEmpty() && nodes < job.budget && !job.isOutOfTime(); nodes++) {
      Box box = open.pop();
      if (box.tighten(rows, job)) {
        relax(box).ifPresent(point -> branch(box, point));
      }
    }
    double[] found = best;
    if (found != null) {
      return job.solved(open.isEmpty() && !lostANode, column -> found[column]);
    }
    if (!open.isEmpty()) {
      return job.limit();
    }
    return lostANode ? job.failed("numerical trouble") : job.infeasible();
  }

  private void branch(Box box, double[] point) {
    double cost = IntStream.range(0, point.length).mapToDouble(i -> costs[i] * point[i]).sum();
    if (cost >= bestCost - Box.EPSILON) {
      return;
    }
    for (int column = 0; column < point.length; column++) {
      double value = point[column];
      if (box.isWhole(column) && Math.abs(value - Math.rint(value)) > Box.EPSILON) {
        Box down = box.with(column, box.lower[column], Math.floor(value));
        Box up = box.with(column, Math.ceil(value), box.upper[column]);
        boolean upFirst = Math.rint(value) > value;
        open.push(upFirst ? down : up);
        open.push(upFirst ? up : down);
        return;
      }
    }
    best = point;
    bestCost = cost;
    if (!job.model.hasObjective()) {
      open.clear();
    }
  }

  /** The cheapest point of the box that meets the rows, whole or not. */
  private Optional<double[]> relax(Box box) {
    ExpressionsBasedModel program = new ExpressionsBasedModel();
    List<Row> binding = rows.stream().filter(row -> !box.implies(row)).toList();
    int[] positions = new int[costs.length];
    Arrays.fill(positions, -1);
    binding.forEach(row -> addRow(program, row, box, positions));
    double[] point = new double[costs.length];
    Arrays.setAll(point, column -> costs[column] < 0 ? box.upper[column] : box.lower[column]);
    if (binding.isEmpty()) {
      return Optional.of(point);
    }
    program.options.time_abort = job.millis();
    Optimisation.Result result =
        job.stoppable(() -> program.options.time_abort = 0, program::minimise);
    if (!result.getState().isOptimal()) {
      lostANode |= result.getState() != Optimisation.State.INFEASIBLE || job.isOutOfTime();
      return Optional.empty();
    }
    for (int column = 0; column < point.length; column++) {
      if (positions[column] >= 0) {
        point[column] =
            Math.min(
                box.upper[column],
                box.lower[column] + Math.max(0, result.doubleValue(positions[column])));
      }
    }
    return Optional.of(point);
  }

  /** A variable of the program is a column's distance from its lower bound, made on first use. */
  private void addRow(ExpressionsBasedModel program, Row row, Box box, int[] positions) {
    Expression expression = program.addExpression();
    double offset = 0;
    for (int i = 0; i < row.indices.length; i++) {
      int column = row.indices[i] - 1;
      offset += row.weights[i] * box.lower[column];
      if (!box.isFixed(column)) {
        if (positions[column] < 0) {
          positions[column] = program.countVariables();
          program
              .addVariable()
              .lower(0)
              .upper(box.upper[column] - box.lower[column])
              .weight(costs[column]);
        }
        expression.set(program.getVariable(positions[column]), row.weights[i]);
      }
    }
    if (Double.isFinite(row.lower)) {
      expression.lower(row.lower - offset);
    }
    if (Double.isFinite(row.upper)) {
      expression.upper(row.upper - offset);
    }
  }
}
