package dev.muster.verify.result;

/** A robot, as an index into the scenario's, sets its counter. Equal times are a joint commit. */
public record Commit(double time, int robot, long counter) {}
