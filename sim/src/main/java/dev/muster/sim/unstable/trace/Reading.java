package dev.muster.sim.unstable.trace;

/** A number that a requirement depends on, such as "bridge" and 2. */
public record Reading(String counter, int value) {}
