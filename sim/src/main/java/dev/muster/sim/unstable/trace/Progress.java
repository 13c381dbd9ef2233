package dev.muster.sim.unstable.trace;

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
import java.util.function.Function;

/** How far along its way each robot of a recorded run is at any time. */
public final class Progress {
  /**
   * A robot on its way from the step with this counter to the next.
   *
   * @param share how much of that way it has done, from 0 to 1
   * @param waiting whether it stands at a hold, or has arrived and may not commit yet
   */
  public record State(long counter, double share, boolean stalled, boolean waiting) {}

  /** The last knot's time is infinite if the robot's arrival is not known. */
  private record Way(long counter, List<Trace.Knot> knots) {}

  private final List<NavigableMap<Double, Way>> ways = new ArrayList<>();
  private final List<Trace.PlanChange> plans;
  private final double[] lostAt;

  public Progress(Trace trace) {
    plans = trace.plans();
    lostAt = new double[plans.get(0).plan().routes().size()];
    Arrays.fill(lostAt, Double.POSITIVE_INFINITY);
    trace.losses().forEach(loss -> lostAt[loss.robot()] = loss.time());
    List<Map<Long, List<Trace.Knot>>> travels = new ArrayList<>();
    for (int robot = 0; robot < lostAt.length; robot++) {
      ways.add(new TreeMap<>());
      travels.add(new HashMap<>());
    }
    trace.travels().forEach(way -> travels.get(way.robot()).put(way.counter(), way.knots()));
    for (Trace.Letter letter : trace.letters()) {
      for (Trace.Commit commit : letter.commits()) {
        List<Trace.Knot> knots = travels.get(commit.robot()).get(commit.counter());
        if (knots == null) {
          knots =
              List.of(
                  new Trace.Knot(letter.time(), 0, false),
                  new Trace.Knot(commit.nextArrival(), 1, false));
        }
        ways.get(commit.robot()).put(letter.time(), new Way(commit.counter(), knots));
      }
    }
  }

  /** A robot that has failed stays as it was then. */
  public State at(int robot, double time) {
    double now = Math.min(time, lostAt[robot]);
    Map.Entry<Double, Way> way = ways.get(robot).floorEntry(now);
    return way == null
        ? new State(0, 0, false, false)
        : along(way.getValue().counter(), way.getValue().knots(), now);
  }

  /** The state on one way, at a time that is not before its first knot. */
  public static State along(long counter, List<Trace.Knot> knots, double time) {
    for (int next = 1; next < knots.size(); next++) {
      Trace.Knot from = knots.get(next - 1);
      Trace.Knot to = knots.get(next);
      if (time < to.time()) {
        double ahead = to.progress() - from.progress();
        return new State(
            counter,
            from.progress() + ahead * (time - from.time()) / (to.time() - from.time()),
            to.stalled(),
            ahead == 0 && !to.stalled());
      }
    }
    Trace.Knot last = knots.get(knots.size() - 1);
    return new State(counter, last.progress(), false, time > last.time());
  }

  public boolean isLost(int robot, double time) {
    return time >= lostAt[robot];
  }

  /** The plan that decides where a robot arrives next, which may take over while it travels. */
  public Plan planOf(int robot, double time) {
    Map.Entry<Double, Way> way = ways.get(robot).floorEntry(Math.min(time, lostAt[robot]));
    List<Trace.Knot> knots = way == null ? List.of() : way.getValue().knots();
    double arrival =
        knots.isEmpty() ? Double.POSITIVE_INFINITY : knots.get(knots.size() - 1).time();
    double decided = Math.min(lostAt[robot], Math.max(time, arrival));
    Plan plan = plans.get(0).plan();
    for (Trace.PlanChange change : plans) {
      plan = change.time() <= decided ? change.plan() : plan;
    }
    return plan;
  }

  /** Where a robot is, given where places are. */
  public Point pointOf(Function<String, Point> places, int robot, double time) {
    State state = at(robot, time);
    return Leg.of(places, planOf(robot, time), robot, state.counter()).pointAt(state.share());
  }
}
