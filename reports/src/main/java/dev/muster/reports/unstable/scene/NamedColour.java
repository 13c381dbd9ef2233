package dev.muster.reports.unstable.scene;

/** A name with its colour, as {@code #rrggbb}. */
public record NamedColour(String name, String colour) {}
