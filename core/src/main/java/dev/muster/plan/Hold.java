package dev.muster.plan;

/**
 * A wait on the way from step k to the next. Having done the share {@code at} of that way, the
 * robot stands until the other has done the share {@code past} of its way from step k + {@code
 * offset}.
 */
public record Hold(double at, String robot, int offset, double past) {}
