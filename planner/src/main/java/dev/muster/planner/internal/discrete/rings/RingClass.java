package dev.muster.planner.internal.discrete.rings;

import dev.muster.planner.internal.discrete.mapf.PathTask;

/**
 * Robots that make the same round, and can share rings.
 *
 * @param robot one of them, which stands for all in the capacities
 * @param round its legs follow each other in a cycle
 * @param anchor a target of the last leg that lies on a quickest round
 */
public record RingClass(int robot, int size, PathTask round, int anchor) {}
