package dev.muster.reports.unstable.scene;

import dev.muster.world.Point;

/**
 * A region's name, written on the map.
 *
 * @param at the centre of the text
 * @param room the width that it may take
 */
public record Caption(String text, Point at, double room) {}
