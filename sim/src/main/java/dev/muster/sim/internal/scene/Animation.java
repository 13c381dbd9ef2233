package dev.muster.sim.internal.scene;

import dev.muster.plan.Plan;
import dev.muster.sim.run.Trace;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Where the robots of a recorded run are at any time. */
public final class Animation {
  /** A robot sets out from the step with this counter. */
  private record Departure(long counter, double arrival) {}

  private final Scene scene;
  private final List<Trace.PlanChange> plans;
  private final List<NavigableMap<Double, Departure>> departures = new ArrayList<>();
  private final double[] lostAt;

  public Animation(Scene scene, Trace trace) {
    this.scene = scene;
    this.plans = trace.plans();
    scene.team().robots().forEach(robot -> departures.add(new TreeMap<>()));
    for (Trace.Letter letter : trace.letters()) {
      for (Trace.Commit commit : letter.commits()) {
        departures
            .get(commit.robot())
            .put(letter.time(), new Departure(commit.counter(), commit.nextArrival()));
      }
    }
    this.lostAt = new double[departures.size()];
    Arrays.fill(lostAt, Double.POSITIVE_INFINITY);
    trace.losses().forEach(loss -> lostAt[loss.robot()] = loss.time());
  }

  /** The robots that have not failed by this time, fanned out where they overlap. */
  public List<Pose> at(double time) {
    return Crowd.fanOut(
        IntStream.range(0, lostAt.length)
            .filter(robot -> time < lostAt[robot])
            .mapToObj(robot -> poseOf(robot, time))
            .toList());
  }

  /** One robot, as if it were alone. A failed robot stays where it failed. */
  public Pose poseOf(int robot, double time) {
    double now = Math.min(time, lostAt[robot]);
    Map.Entry<Double, Departure> last = departures.get(robot).floorEntry(now);
    if (last == null) {
      Point start = Leg.standingPoint(scene, plans.get(0).plan(), robot, 0);
      return new Pose(robot, start, scene.robotRadius(), false);
    }
    Departure departure = last.getValue();
    Plan plan = planAt(Math.min(departure.arrival, lostAt[robot]));
    double progress = (now - last.getKey()) / (departure.arrival - last.getKey());
    Point point = Leg.of(scene, plan, robot, departure.counter).pointAt(progress);
    return new Pose(robot, point, scene.robotRadius(), now > departure.arrival);
  }

  private Plan planAt(double time) {
    Plan plan = plans.get(0).plan();
    for (Trace.PlanChange change : plans) {
      plan = change.time() <= time ? change.plan() : plan;
    }
    return plan;
  }
}
