package dev.muster.scenario;

/** Which waits a robot obeys before it commits a step. */
public enum Execution {
  /** None. */
  FREE,
  /** For everyone, at every step. */
  LOCKSTEP,
  /** For everyone to be at most τ steps behind. */
  BOUNDED,
  /** For everyone, at the first step of each lap. */
  PERIODIC,
  /** Those written in the plan. */
  WAITS,
  /** None, but no step is committed before its planned time. */
  TIMETABLE,
  /** Those of the strategy's own {@linkplain Strategy#policy policy}. */
  PLUGIN,
  /** As {@link #WAITS}, but a robot passes a shared place before a late one where that is safe. */
  REORDER
}
