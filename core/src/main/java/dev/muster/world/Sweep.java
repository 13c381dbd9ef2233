package dev.muster.world;

import java.util.List;

/**
 * The floor that a robot covers on a straight line: an upright square, moved from one centre to
 * another. Shapes that only touch count as overlapping, so no robot slips through a seam.
 *
 * @param size the side of the square
 */
public record Sweep(Point from, Point to, double size) {
  /** By the separating axis theorem: two convex shapes are apart only along a normal of one. */
  public boolean overlaps(Sweep other) {
    return !isApart(other, 1, 0)
        && !isApart(other, 0, 1)
        && !isApart(other, to.y() - from.y(), from.x() - to.x())
        && !isApart(other, other.to.y() - other.from.y(), other.from.x() - other.to.x());
  }

  public boolean overlaps(Polygon convex) {
    List<Point> corners = convex.corners();
    for (int i = 0; i < corners.size(); i++) {
      Point start = corners.get(i);
      Point end = corners.get((i + 1) % corners.size());
      if (isApart(corners, end.y() - start.y(), start.x() - end.x())) {
        return false;
      }
    }
    return !isApart(corners, 1, 0)
        && !isApart(corners, 0, 1)
        && !isApart(corners, to.y() - from.y(), from.x() - to.x());
  }

  private boolean isApart(Sweep other, double x, double y) {
    return reach(x, y) < -other.reach(-x, -y) || other.reach(x, y) < -reach(-x, -y);
  }

  private boolean isApart(List<Point> corners, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (Point corner : corners) {
      least = Math.min(least, corner.x() * x + corner.y() * y);
      greatest = Math.max(greatest, corner.x() * x + corner.y() * y);
    }
    return reach(x, y) < least || greatest < -reach(-x, -y);
  }

  /** How far the shape extends in a direction. */
  private double reach(double x, double y) {
    return Math.max(from.x() * x + from.y() * y, to.x() * x + to.y() * y)
        + size / 2 * (Math.abs(x) + Math.abs(y));
  }
}
