package dev.muster.reports.unstable.scene;

import dev.muster.world.Point;

/** An edge between two vertices, or a pair of opposite edges. */
public record Road(Point from, Point to, boolean oneWay) {}
