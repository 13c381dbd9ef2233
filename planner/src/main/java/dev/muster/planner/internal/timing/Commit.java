package dev.muster.planner.internal.timing;

/** A robot, as an index into the scenario's, sets its counter. Equal times are a joint commit. */
public record Commit(double time, int robot, long counter) {}
