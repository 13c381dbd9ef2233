package dev.muster.unstable.motion;

import static java.util.Objects.requireNonNull;

import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.space.Bounds;
import dev.muster.unstable.space.SpatialHash;
import dev.muster.world.Point;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the closest approach and the first overlap of bodies that are known by a series of poses,
 * as from a log. It sweeps through time, and lags until each robot's next pose is known. Each
 * straight stretch is compared with the present stretches of the robots near it.
 */
public final class PoseWatch {
  /** Beyond this, the sweep no longer waits for a robot that has stopped reporting. */
  private static final int MOST_POSES_HELD = 200_000;

  private static final class Pose {
    final int robot;
    final double time;
    final long number;

    /** Null where the robot is no longer watched. */
    final @Nullable Point point;

    final String place;
    boolean stands;
    @Nullable Pose next;

    Pose(int robot, double time, long number, @Nullable Point point, String place, boolean stands) {
      this.robot = robot;
      this.time = time;
      this.number = number;
      this.point = point;
      this.place = place;
      this.stands = stands;
    }

    double end() {
      return next == null ? Double.POSITIVE_INFINITY : next.time;
    }

    Point at(double now) {
      Point from = requireNonNull(point);
      return stands || next == null || next.point == null || next.time == time
          ? from
          : Geometry.between(from, next.point, (now - time) / (next.time - time));
    }

    String placeAt(double now) {
      return !stands && next != null && now - time > next.time - now ? next.place : place;
    }
  }

  private record Stretch(Pose from, Bounds bounds) {}

  private final double[] radii;
  private final double largestRadius;
  private final boolean staysAtLastPose;
  private final SpatialHash hash;
  private final PriorityQueue<Pose> held =
      new PriorityQueue<>(
          Comparator.<Pose>comparingDouble(pose -> pose.time)
              .thenComparingLong(pose -> pose.number));
  private final @Nullable Pose[] latest;
  private final @Nullable Stretch[] present;
  private long poses;
  private double closest = Double.POSITIVE_INFINITY;
  private BodyWatch.@Nullable Overlap first;
  private boolean firstIsTaken;

  /**
   * For a scenario with radii.
   *
   * @param staysAtLastPose whether a robot that no longer reports stands, or else is not watched
   */
  public PoseWatch(Scenario scenario, boolean staysAtLastPose) {
    this.staysAtLastPose = staysAtLastPose;
    radii = scenario.robots().stream().mapToDouble(Robot::radius).toArray();
    largestRadius = Arrays.stream(radii).max().orElseThrow();
    List<Point> starts =
        scenario.robots().stream()
            .map(robot -> Geometry.positionOf(robot.world(), robot.start()).orElseThrow())
            .toList();
    double gap =
        BodyCheck.closestPair(starts, robot -> radii[robot]).map(BodyCheck.Pair::gap).orElse(0.0);
    hash = new SpatialHash(radii.length, 2 * (Math.max(0, gap) + 2 * largestRadius));
    latest = new Pose[radii.length];
    present = new Stretch[radii.length];
  }

  /**
   * A robot is at a point, near a place. It goes on to its next pose straight and at one speed,
   * unless it stands until then. The pose after one that stands must not lie in the past.
   */
  public void add(int robot, double time, Point point, String place, boolean stands) {
    append(robot, time, point, place, stands);
    sweep(MOST_POSES_HELD);
  }

  /** A robot is not watched from now on, until it has a pose again. */
  public void remove(int robot, double time) {
    Pose last = latest[robot];
    if (last != null) {
      giveUpOn(last);
    }
    append(robot, time, null, "", true);
    sweep(MOST_POSES_HELD);
  }

  /** No more poses will come. */
  public void finish() {
    sweep(0);
  }

  private void append(int robot, double time, @Nullable Point point, String place, boolean stands) {
    Pose last = latest[robot];
    Pose pose =
        new Pose(
            robot, last == null ? time : Math.max(time, last.time), poses++, point, place, stands);
    if (last != null) {
      last.next = pose;
    }
    latest[robot] = pose;
    held.add(pose);
  }

  private void giveUpOn(Pose last) {
    if (!last.stands && !staysAtLastPose) {
      append(last.robot, last.time, null, "", true);
    }
    last.stands = true;
  }

  private void sweep(int mostHeld) {
    while (!held.isEmpty()) {
      Pose pose = held.element();
      if (!pose.stands && pose.next == null) {
        if (held.size() <= mostHeld) {
          return;
        }
        giveUpOn(pose);
      }
      enter(held.remove());
    }
  }

  private void enter(Pose pose) {
    Stretch before = present[pose.robot];
    if (before != null) {
      hash.remove(pose.robot, before.bounds());
      present[pose.robot] = null;
    }
    if (pose.point == null || pose.end() == pose.time) {
      return;
    }
    Bounds bounds = Bounds.around(List.of(pose.point, pose.at(pose.end())));
    double within = (firstIsTaken ? closest : Math.max(closest, 0)) + radii[pose.robot];
    IntArrayList near = hash.near(bounds, within + largestRadius);
    for (int i = 0; i < near.size(); i++) {
      Stretch other = requireNonNull(present[near.getInt(i)]);
      if (bounds.isWithin(within + radii[other.from().robot], other.bounds())) {
        compare(pose, other.from());
      }
    }
    hash.add(pose.robot, bounds);
    present[pose.robot] = new Stretch(pose, bounds);
  }

  private void compare(Pose one, Pose other) {
    double from = Math.max(one.time, other.time);
    double until = Math.min(one.end(), other.end());
    if (until <= from) {
      return;
    }
    double to = Double.isFinite(until) ? until : from;
    double x = one.at(from).x() - other.at(from).x();
    double y = one.at(from).y() - other.at(from).y();
    double dx = one.at(to).x() - other.at(to).x() - x;
    double dy = one.at(to).y() - other.at(to).y() - y;
    double touching = radii[one.robot] + radii[other.robot];
    double gap = Geometry.leastLength(x, y, dx, dy) - touching;
    closest = Math.min(closest, gap);
    if (gap < -Geometry.TOLERANCE && !firstIsTaken) {
      double time = from + Geometry.shareAtLength(x, y, dx, dy, touching) * (to - from);
      Pose lower = one.robot < other.robot ? one : other;
      if (first == null
          || time < first.time()
          || (time == first.time() && lower.robot < first.robot())) {
        first =
            new BodyWatch.Overlap(
                time, lower.robot, Math.max(one.robot, other.robot), lower.placeAt(time));
      }
    }
  }

  /** No overlap that is still to be taken begins before this time. */
  public double judgedUntil() {
    double swept = held.isEmpty() ? Double.POSITIVE_INFINITY : held.element().time;
    return first == null || firstIsTaken ? swept : Math.min(swept, first.time());
  }

  /** The first overlap, once, as soon as no earlier one can turn up. */
  public BodyWatch.@Nullable Overlap takeFirstOverlap() {
    if (first == null || firstIsTaken || judgedUntil() < first.time()) {
      return null;
    }
    firstIsTaken = true;
    return first;
  }

  /**
   * The least gap between two bodies so far, below 0 if they overlapped; NaN if there were no two.
   */
  public double closestApproach() {
    return Geometry.reported(closest);
  }
}
