package dev.muster.planner.internal.catl.motion;

import java.util.List;

/**
 * What the motion layer knows of the robots.
 *
 * @param speed the top speed, in map units per time unit; may be infinite
 * @param layers for each robot, its altitude. Robots at different altitudes ignore each other.
 */
public record MotionLimits(double radius, double speed, List<Integer> layers) {}
