package dev.muster.reports.unstable.scene;

import dev.muster.world.Point;
import java.util.List;

/**
 * A filled polygon.
 *
 * @param colour as {@code #rrggbb}
 * @param name the labels that it stands for; empty for a wall
 */
public record Area(List<Point> corners, String colour, String name) {
  public Area {
    corners = List.copyOf(corners);
  }
}
