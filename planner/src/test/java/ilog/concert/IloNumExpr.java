package ilog.concert;

/** Part of the test double of the CPLEX API. */
public interface IloNumExpr {}
