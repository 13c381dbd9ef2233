package dev.muster.plan;

/** On step k, holds once the other robot's local counter is at least k + offset. */
public record Wait(String robot, int offset) {}
