package dev.muster.plan;

import dev.muster.world.Point;

/**
 * A corner of the path along which a robot makes one step.
 *
 * @param progress the share of the step that is done on reaching it, from 0 to 1
 */
public record Waypoint(double progress, Point point) {}
