package dev.muster.reports.unstable.scene;

import dev.muster.unstable.motion.Geometry;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fans out robots that would hide each other: a few form a ring, many a disc. A robot counts the
 * others by how much they overlap it, so it glides into its place as it comes near.
 */
final class OverlapLayout {
  private static final double REACH = 2;
  private static final double MOST_IN_A_RING = 7;
  private static final double GOLDEN_TURN = 0.381966;

  private record Cell(long column, long row) {}

  /** The robots at exactly one point, as ascending indices into the poses. */
  private record Stack(Point point, List<Integer> members) {}

  private OverlapLayout() {}

  /** The poses in the same order, moved and shrunk where they overlap. All have one radius. */
  static List<Pose> fanOut(List<Pose> poses) {
    Map<Point, Stack> stacks = new LinkedHashMap<>();
    Map<Cell, List<Stack>> cells = new HashMap<>();
    for (int index = 0; index < poses.size(); index++) {
      Pose pose = poses.get(index);
      Stack stack = stacks.computeIfAbsent(pose.point(), at -> new Stack(at, new ArrayList<>()));
      if (stack.members.isEmpty()) {
        cells.computeIfAbsent(cellOf(pose), cell -> new ArrayList<>()).add(stack);
      }
      stack.members.add(index);
    }
    return IntStream.range(0, poses.size())
        .mapToObj(index -> amongNeighbours(poses.get(index), index, cells))
        .toList();
  }

  private static Pose amongNeighbours(Pose pose, int index, Map<Cell, List<Stack>> cells) {
    Cell home = cellOf(pose);
    double count = 0;
    double rank = 0;
    double x = 0;
    double y = 0;
    for (int around = 0; around < 9; around++) {
      Cell cell = new Cell(home.column + around % 3 - 1, home.row + around / 3 - 1);
      for (Stack stack : cells.getOrDefault(cell, List.of())) {
        double distance = Geometry.distance(pose.point(), stack.point) / (REACH * pose.radius());
        double overlap = Math.max(0, Math.min(1, 2.5 * (1 - distance)));
        int found = Collections.binarySearch(stack.members, index);
        double weight = overlap * stack.members.size();
        count += weight;
        x += weight * stack.point.x();
        y += weight * stack.point.y();
        rank += overlap * (found >= 0 ? found : -found - 1);
      }
    }
    return count <= 1 ? pose : placed(pose, new Point(x / count, y / count), rank, count);
  }

  private static Pose placed(Pose pose, Point centre, double rank, double count) {
    double ringShrink = Math.max(0.5, 1 - 0.13 * (count - 1));
    double ring = ringShrink / StrictMath.sin(Math.PI / Math.max(2, count));
    Point inRing =
        Points.around(centre, pose.radius() * ring * Math.min(1, count - 1), rank / count - 0.25);
    double discShrink = shrinkInDisc(count);
    Point inDisc = seat(centre, pose.radius() * discShrink, rank);
    double disc = Math.max(0, Math.min(1, count - MOST_IN_A_RING));
    double shrink = ringShrink + disc * (discShrink - ringShrink);
    return new Pose(
        pose.robot(),
        Geometry.between(inRing, inDisc, disc),
        pose.radius() * shrink,
        pose.activity());
  }

  /** How much robots shrink so that this many make a disc not much larger than one of them. */
  static double shrinkInDisc(double count) {
    return 1.1 / Math.sqrt(count);
  }

  /** The seats of a disc wind outward like the seeds of a sunflower. */
  static Point seat(Point centre, double radius, double rank) {
    return Points.around(centre, 1.25 * radius * Math.sqrt(rank + 0.5), rank * GOLDEN_TURN);
  }

  private static Cell cellOf(Pose pose) {
    double side = REACH * pose.radius();
    return new Cell(
        (long) Math.floor(pose.point().x() / side), (long) Math.floor(pose.point().y() / side));
  }
}
