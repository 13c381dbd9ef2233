package dev.muster.unstable.motion;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.plan.Waypoint;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.space.Bounds;
import dev.muster.unstable.space.SpatialHash;
import dev.muster.unstable.system.Memo;
import dev.muster.world.Graph;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The floor that the robots of a plan sweep. A disc moved along a leg is a track; equal tracks have
 * one number. Shared between threads.
 */
public final class Bodies {
  /** A disc that moves along a leg. */
  public static final class Track {
    final int number;
    final Leg leg;
    final double radius;
    final Bounds bounds;

    /** The leg's waypoints, for the loops that look at every step of a run. */
    final double[] shares;

    final double[] xs;
    final double[] ys;

    private Track(int number, Leg leg, double radius) {
      this.number = number;
      this.leg = leg;
      this.radius = radius;
      bounds = Bounds.around(leg.part(0, 1));
      shares = leg.waypoints().stream().mapToDouble(Waypoint::progress).toArray();
      xs = leg.waypoints().stream().mapToDouble(corner -> corner.point().x()).toArray();
      ys = leg.waypoints().stream().mapToDouble(corner -> corner.point().y()).toArray();
    }

    public int number() {
      return number;
    }

    public Leg leg() {
      return leg;
    }

    public double radius() {
      return radius;
    }

    public boolean moves() {
      return bounds.longerSide() > 0;
    }

    /** Whether the disc overlaps another on some share of each one's way. */
    public boolean overlaps(double from, double to, Track other, double otherFrom, double otherTo) {
      double distance =
          shares.length == 2 && other.shares.length == 2
              ? Geometry.distance(
                  onLine(from), onLine(to), other.onLine(otherFrom), other.onLine(otherTo))
              : Geometry.distance(leg.part(from, to), other.leg.part(otherFrom, otherTo));
      return distance < radius + other.radius - Geometry.TOLERANCE;
    }

    /** The point of a straight leg. Most are straight, and large plans ask millions of times. */
    private Point onLine(double share) {
      return share >= 1
          ? new Point(xs[1], ys[1])
          : new Point(xs[0] + share * (xs[1] - xs[0]), ys[0] + share * (ys[1] - ys[0]));
    }
  }

  private record Key(Object way, double radius) {}

  private final Plan plan;
  private final List<Track> tracks = new ArrayList<>();
  private final Track[][] ofSteps;
  private final double largestRadius;
  private final double usualLength;
  private final Memo<Double> gapAtStart = new Memo<>(this::findGapAtStart);

  /** For a scenario that has passed {@link BodyCheck}. */
  public Bodies(Scenario scenario, Plan plan) {
    this.plan = plan;
    ofSteps = new Track[scenario.robots().size()][];
    Map<Key, Track> known = new HashMap<>();
    for (int index = 0; index < ofSteps.length; index++) {
      Robot robot = scenario.robots().get(index);
      Function<String, Point> places =
          place -> Geometry.positionOf(robot.world(), place).orElseThrow();
      List<Step> steps = plan.routes().get(index).steps();
      boolean isPlain =
          steps.stream()
              .allMatch(step -> step.path().isEmpty() && step.position() instanceof Position.At);
      ofSteps[index] = new Track[steps.size()];
      for (int step = 0; step < steps.size(); step++) {
        // Most legs of a large plan are known by their ends, which is much quicker.
        Object way =
            isPlain
                ? List.of(
                    steps.get(step).position(),
                    plan.stepAt(index, step + 1L).position(),
                    robot.world() instanceof Graph graph ? graph.shared() : "")
                : Leg.of(places, plan, index, step);
        Track track = known.get(new Key(way, robot.radius()));
        if (track == null) {
          track = new Track(tracks.size(), Leg.of(places, plan, index, step), robot.radius());
          known.put(new Key(way, robot.radius()), track);
          tracks.add(track);
        }
        ofSteps[index][step] = track;
      }
    }
    largestRadius = scenario.robots().stream().mapToDouble(Robot::radius).max().orElseThrow();
    double[] lengths =
        tracks.stream()
            .filter(Track::moves)
            .mapToDouble(track -> track.bounds.longerSide())
            .sorted()
            .toArray();
    usualLength =
        Math.max(2 * largestRadius, lengths.length == 0 ? 0 : lengths[lengths.length / 2]);
  }

  public Plan plan() {
    return plan;
  }

  /** The track of the way from a step, given by its index or by a local counter. */
  public Track track(int robot, long step) {
    Track[] route = ofSteps[robot];
    return route[
        step < route.length ? (int) step : new Lasso(plan.prefix(), route.length).positionOf(step)];
  }

  /** Whether some body moves on its way from this step or a later one, as a path may in a stay. */
  public boolean moveFrom(long step) {
    return Arrays.stream(ofSteps)
        .flatMap(route -> Arrays.stream(route).skip(Math.min(step, plan.prefix())))
        .anyMatch(Track::moves);
  }

  List<Track> tracks() {
    return tracks;
  }

  double largestRadius() {
    return largestRadius;
  }

  /** The median extent of a move, and at least a body's. */
  double usualLength() {
    return usualLength;
  }

  /** The least gap between two bodies at the start; infinite for one robot. */
  double gapAtStart() {
    return gapAtStart.get();
  }

  private double findGapAtStart() {
    List<Track> starts = Arrays.stream(ofSteps).map(route -> route[0]).toList();
    return BodyCheck.closestPair(
            starts.stream().map(track -> track.leg.pointAt(0)).toList(),
            index -> starts.get(index).radius)
        .map(BodyCheck.Pair::gap)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** For each track, the numbers of those that it overlaps, ascending; its own among them. */
  public int[][] overlapping() {
    return SpatialHash.touching(
        tracks.stream().map(track -> track.leg.part(0, 1)).toList(),
        2 * largestRadius,
        (first, second) -> {
          Track one = tracks.get(first);
          Track other = tracks.get(second);
          return one.bounds.isWithin(one.radius + other.radius, other.bounds)
              && one.overlaps(0, 1, other, 0, 1);
        });
  }

  /**
   * The vertex at which a robot is, or that is nearer, when it has done a share of the way from a
   * step.
   */
  public String placeNear(int robot, long step, double share) {
    Position position = plan.stepAt(robot, share > 0.5 ? step + 1 : step).position();
    return position instanceof Position.Between edge
        ? (share > 0.5 ? edge.to() : edge.from())
        : position.toString();
  }

  /** The shares of their ways at which two tracks come closest, or nearly so. */
  public static double[] closestShares(Track one, Track other) {
    int parts = 64;
    double[] best = {0, 0};
    double least = Double.POSITIVE_INFINITY;
    double[] centre = {0.5, 0.5};
    for (double reach = 0.5; reach > 1e-7; reach *= 4.0 / parts) {
      for (int i = 0; i <= parts; i++) {
        double share = Math.max(0, Math.min(1, centre[0] + reach * (2.0 * i / parts - 1)));
        Point point = one.leg.pointAt(share);
        for (int j = 0; j <= parts; j++) {
          double otherShare = Math.max(0, Math.min(1, centre[1] + reach * (2.0 * j / parts - 1)));
          double distance = Geometry.distance(point, other.leg.pointAt(otherShare));
          if (distance < least - Geometry.TOLERANCE) {
            least = distance;
            best = new double[] {share, otherShare};
          }
        }
      }
      centre = best;
    }
    return best;
  }
}
