package ilog.concert;

/** Part of the test double of the CPLEX API. */
public interface IloNumVar extends IloNumExpr, IloAddable {}
