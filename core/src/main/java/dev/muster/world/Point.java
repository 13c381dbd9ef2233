package dev.muster.world;

/** A position for drawing. As on a screen, y grows downward. */
public record Point(double x, double y) {}
