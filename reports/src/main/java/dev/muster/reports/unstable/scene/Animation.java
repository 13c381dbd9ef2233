package dev.muster.reports.unstable.scene;

import dev.muster.plan.Plan;
import dev.muster.sim.run.Trace;
import dev.muster.unstable.motion.Leg;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Where the robots of a recorded run are at any time. */
public final class Animation {
  /** A robot commits the step with this counter and sets out for the next. */
  public record Departure(long counter, double time, double arrival) {
    /** The share of the way that is done at a later time. */
    public double progressAt(double now) {
      return now >= arrival ? 1 : (now - time) / (arrival - time);
    }
  }

  private static final int LEAST_SWARM = 16;
  private static final int STEPS_SURVEYED = 100;
  private static final Departure NOT_YET = new Departure(0, 0, Double.POSITIVE_INFINITY);

  private final Scene scene;
  private final List<Trace.PlanChange> plans;
  private final List<NavigableMap<Double, Departure>> departures = new ArrayList<>();
  private final double[] lostAt;
  private final double radius;

  /** In a swarm each robot keeps one of these seats, as fanning out would make it churn. */
  private final int seats;

  public Animation(Scene scene, Trace trace) {
    this.scene = scene;
    this.plans = trace.plans();
    // Where paths keep robots of a given size apart, larger discs would seem to collide.
    double usual = scene.robotRadius();
    double planned = plans.get(0).plan().numericFact("radius").orElse(usual);
    int crowd = largestCrowd(plans.get(0).plan());
    this.seats = crowd < LEAST_SWARM ? 0 : Math.min(scene.team().robots().size(), 2 * crowd);
    this.radius =
        seats > 0
            ? usual * OverlapLayout.shrinkInDisc(seats)
            : Math.max(usual / 2, Math.min(usual, planned));
    scene.team().robots().forEach(robot -> departures.add(new TreeMap<>()));
    for (Trace.Letter letter : trace.letters()) {
      for (Trace.Commit commit : letter.commits()) {
        departures
            .get(commit.robot())
            .put(
                letter.time(),
                new Departure(commit.counter(), letter.time(), commit.nextArrival()));
      }
    }
    this.lostAt = new double[departures.size()];
    Arrays.fill(lostAt, Double.POSITIVE_INFINITY);
    trace.losses().forEach(loss -> lostAt[loss.robot()] = loss.time());
  }

  /** The most robots that the plan puts on one spot, apart from a depot that they start at. */
  private int largestCrowd(Plan plan) {
    int largest = 0;
    long first = Math.max(1, plan.prefix());
    for (long step = first; step < first + Math.min(plan.period(), STEPS_SURVEYED); step++) {
      Map<Point, Integer> counts = new HashMap<>();
      for (int robot = 0; robot < plan.routes().size(); robot++) {
        largest =
            Math.max(
                largest,
                counts.merge(
                    Leg.standingPoint(scene::pointOf, plan, robot, step), 1, Integer::sum));
      }
    }
    return largest;
  }

  /** The robots that have not failed by this time, fanned out where they overlap. */
  public List<Pose> at(double time) {
    List<Pose> poses =
        IntStream.range(0, lostAt.length)
            .filter(robot -> !isLost(robot, time))
            .mapToObj(robot -> poseOf(robot, time))
            .toList();
    return seats == 0 ? OverlapLayout.fanOut(poses) : poses.stream().map(this::seated).toList();
  }

  private Pose seated(Pose pose) {
    Point seat = OverlapLayout.seat(pose.point(), radius, pose.robot() % seats);
    return new Pose(pose.robot(), seat, radius, pose.waiting());
  }

  /** One robot, as if it were alone. A failed robot stays where it failed. */
  public Pose poseOf(int robot, double time) {
    double now = Math.min(time, lostAt[robot]);
    Departure departure = departureOf(robot, now);
    Leg leg = Leg.of(scene::pointOf, planOf(robot, now), robot, departure.counter);
    Point point = leg.pointAt(departure.progressAt(now));
    return new Pose(robot, point, radius, now > departure.arrival);
  }

  /** Of a robot that has room. */
  public double radius() {
    return radius;
  }

  public boolean isLost(int robot, double time) {
    return time >= lostAt[robot];
  }

  /** A robot's last commit at or before this time. */
  public Departure departureOf(int robot, double time) {
    Map.Entry<Double, Departure> last = departures.get(robot).floorEntry(time);
    return last == null ? NOT_YET : last.getValue();
  }

  /** The plan that decides where a robot arrives next, which may take over while it travels. */
  public Plan planOf(int robot, double time) {
    double decided = Math.min(lostAt[robot], Math.max(time, departureOf(robot, time).arrival));
    Plan plan = plans.get(0).plan();
    for (Trace.PlanChange change : plans) {
      plan = change.time() <= decided ? change.plan() : plan;
    }
    return plan;
  }
}
