package ilog.concert;

/** Part of the test double of the CPLEX API. */
public enum IloNumVarType {
  Float,
  Int
}
