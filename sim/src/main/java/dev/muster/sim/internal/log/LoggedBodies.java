package dev.muster.sim.internal.log;

import dev.muster.plan.Waypoint;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.runs.RunMonitor;
import dev.muster.unstable.motion.Bodies;
import dev.muster.unstable.motion.BodyWatch;
import dev.muster.unstable.motion.Leg;
import dev.muster.unstable.motion.PoseWatch;
import dev.muster.world.Point;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Judges the bodies of robots that follow a plan. Bare commits do not show where a robot stood on
 * its way, so nothing is claimed unless the log has progress rows or is Muster's own.
 */
final class LoggedBodies {
  private final RunMonitor runMonitor;
  private final boolean avoidsCollisions;
  private final Bodies bodies;
  private final PoseWatch watch;
  private final long[] counters;
  private final double[] times;
  private final double[] shares;

  /** The anchor time from each time on, as far back as an overlap may yet be found. */
  private final NavigableMap<Double, Long> anchorTimes = new TreeMap<>();

  private boolean showsWays;
  private BodyWatch.@Nullable Overlap unreported;
  private long anchorTimeThen;

  LoggedBodies(Scenario scenario, Bodies bodies, RunMonitor runMonitor) {
    this.runMonitor = runMonitor;
    this.bodies = bodies;
    avoidsCollisions = scenario.avoidsCollisions();
    watch = new PoseWatch(scenario, false);
    counters = new long[scenario.robots().size()];
    times = new double[counters.length];
    shares = new double[counters.length];
    anchorTimes.put(0.0, 0L);
    for (int robot = 0; robot < counters.length; robot++) {
      place(robot, 0, 0);
    }
  }

  /** From now on the log is taken to say wherever a robot stood. */
  void trust() {
    showsWays = true;
  }

  void progress(double time, int robot, double share) {
    List<Waypoint> corners = leg(robot).waypoints();
    double before = shares[robot];
    double since = times[robot];
    for (Waypoint corner : corners) {
      if (corner.progress() > before && corner.progress() < share) {
        place(
            robot,
            since + (time - since) * (corner.progress() - before) / (share - before),
            corner.progress());
      }
    }
    place(robot, time, share);
  }

  void commit(double time, int robot) {
    progress(time, robot, 1);
    counters[robot]++;
    place(robot, time, 0);
  }

  void fail(double time, int robot) {
    watch.remove(robot, time);
  }

  private Leg leg(int robot) {
    return bodies.track(robot, counters[robot]).leg();
  }

  private void place(int robot, double time, double share) {
    Leg leg = leg(robot);
    Point point = leg.pointAt(share);
    boolean stands =
        share == 1 || leg.waypoints().stream().allMatch(corner -> corner.point().equals(point));
    times[robot] = time;
    shares[robot] = share;
    watch.add(robot, time, point, bodies.placeNear(robot, counters[robot], share), stands);
  }

  /** To be called once the monitor has the commits of the instant. */
  void endInstant(double time) {
    anchorTimes.put(time, Math.max(0, runMonitor.counters().anchorTime()));
    report();
    Double oldest = anchorTimes.floorKey(watch.judgedUntil());
    if (oldest != null) {
      anchorTimes.headMap(oldest).clear();
    }
  }

  /** Gives the closest approach, or NaN if the log does not show it. */
  double finish() {
    watch.finish();
    report();
    return showsWays ? watch.closestApproach() : Double.NaN;
  }

  private void report() {
    BodyWatch.Overlap overlap = watch.takeFirstOverlap();
    if (overlap != null && avoidsCollisions) {
      unreported = overlap;
      anchorTimeThen =
          Objects.requireNonNullElse(
                  anchorTimes.floorEntry(overlap.time()), anchorTimes.firstEntry())
              .getValue();
    }
    if (unreported != null && showsWays) {
      runMonitor.overlap(unreported, anchorTimeThen);
      unreported = null;
    }
  }
}
