package dev.muster.unstable.execution;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** When each robot committed each step, and when it failed. Equal times are a joint commit. */
public final class CommitLog {
  private final List<DoubleArrayList> commitTimes;
  private final double[] failureTimes;

  /** By robot and counter: times and shares of the way from that step, in turn. */
  private final List<Map<Long, DoubleArrayList>> progress;

  private final Set<Integer> deadlocked = new TreeSet<>();
  private double deadlockTime = Double.POSITIVE_INFINITY;
  private double endTime;

  /** A log in which everyone has committed step 0 at time 0, and nothing more. */
  public CommitLog(int robots) {
    commitTimes = Stream.generate(() -> DoubleArrayList.of(0)).limit(robots).toList();
    progress = Stream.<Map<Long, DoubleArrayList>>generate(HashMap::new).limit(robots).toList();
    failureTimes = new double[robots];
    Arrays.fill(failureTimes, Double.POSITIVE_INFINITY);
  }

  /** Adds a robot's commit of its next step, later than its last. */
  public void commit(int robot, double time) {
    // Within the tolerance of clocks, a commit may be earlier than the progress before it.
    DoubleList knots = progress(robot, commitTimes.get(robot).size() - 1L);
    while (!knots.isEmpty() && knots.getDouble(knots.size() - 2) >= time) {
      knots.size(knots.size() - 2);
    }
    commitTimes.get(robot).add(time);
    extendTo(time);
  }

  /**
   * Notes the share of the way from its last step that a robot has done at a time. Neither may go
   * back.
   */
  public void progress(int robot, double time, double share) {
    DoubleArrayList knots =
        progress
            .get(robot)
            .computeIfAbsent(commitTimes.get(robot).size() - 1L, key -> new DoubleArrayList());
    knots.add(time);
    knots.add(share);
    extendTo(time);
  }

  /**
   * What is noted of the way from a step, as times and shares in turn. Between them a robot has one
   * speed.
   */
  public DoubleList progress(int robot, long counter) {
    DoubleList knots = progress.get(robot).get(counter);
    return knots == null ? DoubleList.of() : knots;
  }

  public void fail(int robot, double time) {
    failureTimes[robot] = time;
    extendTo(time);
  }

  /** Notes, in the order of time, that a robot waits for ever. Only the first deadlock counts. */
  public void deadlock(int robot, double time) {
    if (time <= deadlockTime) {
      deadlockTime = time;
      deadlocked.add(robot);
    }
    extendTo(time);
  }

  /** Lets the run last until this time, though nothing is committed then. */
  public void extendTo(double time) {
    endTime = Math.max(endTime, time);
  }

  /** Infinite for a step that the log does not reach. */
  public double commitTime(int robot, long counter) {
    DoubleArrayList times = commitTimes.get(robot);
    return counter < times.size() ? times.getDouble((int) counter) : Double.POSITIVE_INFINITY;
  }

  /** When a robot reached a step after the first; the time of the commit if no more is known. */
  public double arrivalTime(int robot, long counter) {
    DoubleList knots = progress(robot, counter - 1);
    for (int knot = 0; knot < knots.size(); knot += 2) {
      if (knots.getDouble(knot + 1) == 1) {
        return knots.getDouble(knot);
      }
    }
    return commitTime(robot, counter);
  }

  /** Infinite for a robot that does not fail. */
  public double failureTime(int robot) {
    return failureTimes[robot];
  }

  /** Infinite without a deadlock. */
  public double deadlockTime() {
    return deadlockTime;
  }

  public List<Integer> deadlocked() {
    return List.copyOf(deadlocked);
  }

  public double endTime() {
    return endTime;
  }
}
