package dev.muster.sim.internal.scene;

/** A name with its colour, as {@code #rrggbb}. */
public record Swatch(String name, String colour) {}
