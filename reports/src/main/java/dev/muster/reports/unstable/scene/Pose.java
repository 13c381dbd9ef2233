package dev.muster.reports.unstable.scene;

import dev.muster.world.Point;

/**
 * Where and how large to draw a robot.
 *
 * @param robot an index into the scenario's robots
 * @param waiting whether it has arrived at a step that it may not yet commit
 */
public record Pose(int robot, Point point, double radius, boolean waiting) {}
