package dev.muster.planner.internal.solver;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;

/** CP-SAT from OR-Tools. It takes clauses and conditions as they are, without any big M. */
final class CpSat implements Engine {
  @Override
  public Result solve(Job job) {
    CpModelProto proto = translate(job);
    SolveWrapper solver = new SolveWrapper();
    try {
      solver.setParameters(parameters(job));
      CpSolverResponse response = job.stoppable(solver::stopSearch, () -> solver.solve(proto));
      return switch (response.getStatus()) {
        case OPTIMAL -> job.solved(true, column -> (double) response.getSolution(column));
        case FEASIBLE -> job.solved(false, column -> (double) response.getSolution(column));
        case INFEASIBLE -> job.infeasible();
        case UNKNOWN -> job.limit();
        default -> job.failed("a refusal of the model: " + response.getSolutionInfo());
      };
    } finally {
      solver.delete();
    }
  }

  private static SatParameters parameters(Job job) {
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            // Several workers race, and the solution would depend on which one wins.
            .setNumWorkers(1)
            .setCatchSigintSignal(false)
            .setAbsoluteGapLimit(0)
            .setMaxNumberOfConflicts(job.budget)
            .setMaxTimeInSeconds(job.seconds());
    if (job.model.hasTightRelaxation()) {
      parameters
          .setLinearizationLevel(2)
          .setCpModelPresolve(false)
          .setCpModelProbingLevel(0)
          .setSymmetryLevel(0)
          .setCutLevel(0)
          .setAddLpConstraintsLazily(false)
          .setSearchBranching(SatParameters.SearchBranching.PSEUDO_COST_SEARCH);
    } else if (job.model.kind() == Model.Kind.BOOLEAN) {
      // On planning models made of clauses, these cost more than they save.
      parameters.setCpModelPresolve(false).setLinearizationLevel(0);
    }
    return parameters.build();
  }

  private static CpModelProto translate(Job job) {
    Model model = job.model;
    CpModelProto.Builder proto = CpModelProto.newBuilder();
    for (int index = 1; index <= model.columns.last(); index++) {
      proto
          .addVariablesBuilder()
          .addDomain((long) model.columns.lower(index))
          .addDomain((long) model.columns.upper(index));
    }
    model
        .overLiterals(job.assumptions)
        .forEach(
            count -> {
              if (count.condition() == Model.TRUE && count.minimum() == 1) {
                addClause(proto, count.literals());
              } else {
                addRow(proto, count.toRow(), model.columns);
              }
            });
    model.rows.forEach(row -> addRow(proto, row, model.columns));

    if (model.hasObjective()) {
      addObjective(proto, model);
    }
    return proto.build();
  }

  private static void addClause(CpModelProto.Builder proto, int... literals) {
    BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
    for (int literal : literals) {
      clause.addLiterals(reference(literal));
    }
    proto.addConstraintsBuilder().setBoolOr(clause);
  }

  private static void addRow(CpModelProto.Builder proto, Row row, Columns columns) {
    long lower = (long) Math.ceil(Math.max(row.lower, columns.least(row)));
    long upper = (long) Math.floor(Math.min(row.upper, columns.greatest(row)));
    if (lower > upper) {
      addClause(proto, -row.condition);
      return;
    }
    LinearConstraintProto.Builder linear =
        LinearConstraintProto.newBuilder().addDomain(lower).addDomain(upper);
    for (int i = 0; i < row.indices.length; i++) {
      linear.addVars(row.indices[i] - 1).addCoeffs((long) row.weights[i]);
    }
    var constraint = proto.addConstraintsBuilder().setLinear(linear);
    if (row.condition != Model.TRUE) {
      constraint.addEnforcementLiteral(reference(row.condition));
    }
  }

  private static void addObjective(CpModelProto.Builder proto, Model model) {
    int[] indices = model.objective().indices();
    double[] weights = model.objective().weights();
    var objective = proto.getFloatingPointObjectiveBuilder();
    for (int i = 0; i < indices.length; i++) {
      objective.addVars(indices[i] - 1).addCoeffs(weights[i]);
    }
  }

  /** CP-SAT counts from 0 and writes the negation of i as -i - 1. */
  private static int reference(int literal) {
    return literal > 0 ? literal - 1 : literal;
  }
}
