package dev.muster.planner.internal.solver;

/** The solvers that a scenario can name. */
enum Backend {
  SAT(Model.Kind.BOOLEAN),
  CP_SAT(Model.Kind.INTEGER),
  SCIP(Model.Kind.MIXED),
  HIGHS(Model.Kind.MIXED),
  OJALGO(Model.Kind.MIXED),
  CPLEX(Model.Kind.MIXED);

  private final Model.Kind widest;

  Backend(Model.Kind widest) {
    this.widest = widest;
  }

  /** The automatic choice. */
  static Backend bestFor(Model model) {
    return switch (model.kind()) {
      case BOOLEAN -> SAT;
      case INTEGER -> model.isNetworkFlow() ? SCIP : CP_SAT;
      case MIXED -> SCIP;
    };
  }

  boolean takes(Model.Kind kind) {
    return kind.compareTo(widest) <= 0;
  }

  boolean needsOrTools() {
    return this == CP_SAT || this == SCIP || this == HIGHS;
  }
}
