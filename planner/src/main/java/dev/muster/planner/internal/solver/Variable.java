package dev.muster.planner.internal.solver;

/** An integer or real variable of a {@link Model}. */
public record Variable(int index) {}
