package dev.muster.world;

import java.util.List;

/** An area of the floor, given by the corners of its outline in order. */
public record Polygon(List<Point> corners) {
  public static final int FEWEST_CORNERS = 3;

  public Polygon {
    corners = List.copyOf(corners);
    if (corners.size() < FEWEST_CORNERS) {
      throw new IllegalArgumentException("a polygon needs three corners: " + corners);
    }
  }
}
