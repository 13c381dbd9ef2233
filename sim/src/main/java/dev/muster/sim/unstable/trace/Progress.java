package dev.muster.sim.unstable.trace;

import dev.muster.plan.Plan;
import dev.muster.sim.run.Trace;
import dev.muster.unstable.motion.Leg;
import dev.muster.world.Point;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** How far along its way each robot of a recorded run is at any time. */
public final class Progress {
  /**
   * A robot on its way from the step with this counter to the next.
   *
   * @param share how much of that way it has done, from 0 to 1
   * @param waiting whether it stands at a hold, or has arrived and may not commit yet
   */
  public record State(long counter, double share, boolean stalled, boolean waiting) {}

  /** A robot commits the step with this counter and sets out for the next. */
  public record Departure(long counter, double time, double arrival) {}

  /** One robot's commits, in arrays since a fleet makes millions. */
  private static final class Commits {
    final DoubleArrayList times = new DoubleArrayList();
    final List<Trace.Commit> made = new ArrayList<>();

    /** By counter, the ways that were not travelled at one speed. */
    final Map<Long, List<Trace.Knot>> travels = new HashMap<>();

    /** −1 before the first. */
    int lastUpTo(double time) {
      int low = 0;
      int high = times.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (times.getDouble(middle) <= time) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low - 1;
    }

    /** The last knot's time is infinite if the robot's arrival is not known. */
    List<Trace.Knot> wayFrom(int index) {
      Trace.Commit commit = made.get(index);
      List<Trace.Knot> knots = travels.get(commit.counter());
      return knots != null
          ? knots
          : List.of(
              new Trace.Knot(times.getDouble(index), 0, false),
              new Trace.Knot(commit.nextArrival(), 1, false));
    }
  }

  private final Commits[] commits;
  private final List<Trace.PlanChange> plans;
  private final double[] lostAt;

  public Progress(Trace trace) {
    plans = trace.plans();
    lostAt = new double[plans.get(0).plan().routes().size()];
    Arrays.fill(lostAt, Double.POSITIVE_INFINITY);
    trace.losses().forEach(loss -> lostAt[loss.robot()] = loss.time());
    commits = Stream.generate(Commits::new).limit(lostAt.length).toArray(Commits[]::new);
    trace.travels().forEach(way -> commits[way.robot()].travels.put(way.counter(), way.knots()));
    for (Trace.Letter letter : trace.letters()) {
      for (Trace.Commit commit : letter.commits()) {
        commits[commit.robot()].times.add(letter.time());
        commits[commit.robot()].made.add(commit);
      }
    }
  }

  /** A robot's last commit at or before this time. */
  public Departure departureOf(int robot, double time) {
    Commits own = commits[robot];
    int last = own.lastUpTo(time);
    if (last < 0) {
      return new Departure(0, 0, Double.POSITIVE_INFINITY);
    }
    // Holds and stalls can make a robot arrive later than was known when it set out.
    double arrival =
        last + 1 < own.made.size()
            ? own.made.get(last + 1).arrived()
            : own.made.get(last).nextArrival();
    return new Departure(own.made.get(last).counter(), own.times.getDouble(last), arrival);
  }

  /** A robot that has failed stays as it was then. */
  public State at(int robot, double time) {
    double now = Math.min(time, lostAt[robot]);
    Commits own = commits[robot];
    int last = own.lastUpTo(now);
    return last < 0
        ? new State(0, 0, false, false)
        : along(own.made.get(last).counter(), own.wayFrom(last), now);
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
    if (plans.size() == 1) {
      return plans.get(0).plan();
    }
    int last = commits[robot].lastUpTo(Math.min(time, lostAt[robot]));
    List<Trace.Knot> knots = last < 0 ? List.of() : commits[robot].wayFrom(last);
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
