package dev.muster.verify.internal.bodies;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Plan;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.BuiltInPolicy;
import dev.muster.unstable.execution.CompiledPlan;
import dev.muster.unstable.execution.Instants;
import dev.muster.unstable.execution.TeamExecution;
import dev.muster.unstable.motion.Bodies;
import dev.muster.unstable.motion.BodyWatch;
import dev.muster.unstable.motion.Holds;
import dev.muster.unstable.motion.TeamMotion;
import dev.muster.unstable.motion.Trajectory;
import dev.muster.verify.result.Commit;
import dev.muster.verify.result.Finding;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a plan's waits and holds, with chosen travel times. The plan must be free of
 * deadlock.
 */
public final class PacedRun {
  /** Chooses the time from the step with an index to the next. */
  public interface Pace {
    double travelTime(int robot, int step);
  }

  private record Arrival(double time, int robot) {}

  private final Pace pace;
  private final @Nullable Bodies bodies;
  private final @Nullable BodyWatch watch;
  private final TeamExecution execution;
  private final TeamMotion motion;
  private final PriorityQueue<Arrival> arrivals =
      new PriorityQueue<>(Comparator.comparingDouble(Arrival::time));
  private final List<Commit> commits = new ArrayList<>();
  private final List<List<Trajectory>> ways;
  private BodyWatch.@Nullable Overlap overlap;
  private double now;

  /** With bodies, the run ends at their first overlap. */
  public PacedRun(Scenario scenario, Plan plan, @Nullable Bodies bodies, Pace pace) {
    this.pace = pace;
    this.bodies = bodies;
    CompiledPlan compiled = new CompiledPlan(plan);
    ways = Stream.<List<Trajectory>>generate(ArrayList::new).limit(plan.routes().size()).toList();
    watch = bodies == null ? null : new BodyWatch(bodies);
    if (watch != null) {
      watch.start(requireNonNull(bodies));
    }
    motion =
        new TeamMotion(
            scenario.toBuilder().delays(Delays.NONE).build(),
            plan,
            Holds.writtenIn(plan).orElse(null),
            null,
            this::willTake);
    motion.start();
    execution = new TeamExecution(compiled);
    execution.start(compiled);
    IntStream.range(0, ways.size()).forEach(execution::arrive);
    commit(execution.release());
    execution.obey(new BuiltInPolicy(Execution.WAITS).prepare(plan, 0));
  }

  private void willTake(int robot, double time, double decided) {
    arrivals.add(
        new Arrival(
            Math.max(Math.nextUp(decided), Instants.nearest(motion.leg(robot).time(0) + time)),
            robot));
  }

  /**
   * Goes on until every robot has committed a step, and a time has passed. It stops early after so
   * many commits in all.
   */
  public PacedRun until(long step, double time, int mostCommits) {
    while ((anchorTime() < step || now < time)
        && overlap == null
        && commits.size() < mostCommits
        && !arrivals.isEmpty()) {
      now = arrivals.element().time();
      while (!arrivals.isEmpty() && arrivals.element().time() == now) {
        execution.arrive(arrivals.remove().robot());
      }
      IntArrayList released = execution.release();
      if (watch != null) {
        released.forEach(robot -> watch.check(robot, now));
        overlap = watch.takeFirstOverlap(now);
      }
      commit(released);
    }
    return this;
  }

  private void commit(IntArrayList robots) {
    for (int robot : robots.toIntArray()) {
      if (now > 0) {
        ways.get(robot).add(motion.leg(robot).copy());
      }
      int step = execution.commit(robot);
      long counter = execution.counters().of(robot);
      if (now > 0) {
        commits.add(new Commit(now, robot, counter));
      }
      motion.depart(robot, counter, now, 0, pace.travelTime(robot, step), true);
      if (watch != null) {
        watch.enter(requireNonNull(bodies), robot, step, motion.leg(robot));
      }
    }
  }

  public List<Commit> commits() {
    return commits;
  }

  long anchorTime() {
    return execution.counters().anchorTime();
  }

  long counter(int robot) {
    return execution.counters().of(robot);
  }

  double now() {
    return now;
  }

  Optional<BodyWatch.Overlap> overlap() {
    return Optional.ofNullable(overlap);
  }

  /** Infinite for a step that the run has not reached. */
  double commitTime(int robot, int step) {
    return step > counter(robot) ? Double.POSITIVE_INFINITY : way(robot, step).time(0);
  }

  /** When a robot first reaches a share of its way from a step; infinite if that is not known. */
  double reaches(int robot, int step, double share) {
    double time = step > counter(robot) ? Double.NaN : way(robot, step).timeOf(share);
    return Double.isNaN(time) ? Double.POSITIVE_INFINITY : time;
  }

  /** When it goes beyond that share, or commits the next step. */
  double leaves(int robot, int step, double share) {
    double time = step > counter(robot) ? Double.NaN : way(robot, step).timeBeyond(share);
    return Double.isNaN(time) ? commitTime(robot, step + 1) : time;
  }

  private Trajectory way(int robot, int step) {
    return step < ways.get(robot).size() ? ways.get(robot).get(step) : motion.leg(robot);
  }

  /** What a replay needs besides the commits to move the robots as they moved up to now. */
  List<Finding.Progress> progress() {
    List<Finding.Progress> knots = new ArrayList<>();
    for (int robot = 0; robot < ways.size(); robot++) {
      for (int step = 0; step <= counter(robot); step++) {
        Trajectory way = way(robot, step);
        double end = Math.min(now, commitTime(robot, step + 1));
        for (int knot = 1; knot < way.size() && way.time(knot) < end - 1e-9; knot++) {
          knots.add(new Finding.Progress(way.time(knot), robot, step, way.share(knot)));
        }
        if (step == counter(robot) && way.time(0) < now) {
          knots.add(new Finding.Progress(now, robot, step, way.shareAt(now)));
        }
      }
    }
    knots.sort(Comparator.comparingDouble(Finding.Progress::time));
    return knots;
  }
}
