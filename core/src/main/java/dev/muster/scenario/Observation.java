package dev.muster.scenario;

/** What the monitors see of each robot in one letter. */
public enum Observation {
  /** Its last committed step. */
  STATE,
  /** Its step if it commits in this letter, else no labels. */
  EVENT,
  /** At each tick of the clock: the vertex that it has committed and not yet left, if any. */
  TICK
}
