package dev.muster.sim.unstable.model;

import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.unstable.execution.Instants;
import dev.muster.unstable.execution.LocalCounters;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Keeps late robots from cutting a task short. Each step of a task is committed on a tick of its
 * own, once enough of the robots that share it at that vertex have come. They see each other, so no
 * message is sent. Those who wait are ahead of those awaited, so nobody waits for ever.
 */
final class TaskAttendance {
  private final LocalCounters counters;
  private final double tick;

  /** The robots that have reached a step of a task at this instant. */
  private final BitSet arrived = new BitSet();

  TaskAttendance(LocalCounters counters, double tick) {
    this.counters = counters;
    this.tick = tick;
  }

  void start() {
    arrived.clear();
  }

  /** Notes an arrival at a step of a task. False if the robot's next step is no such step. */
  boolean arrive(Plan plan, int robot) {
    long next = counters.of(robot) + 1;
    arrived.set(robot, next > 0 && plan.stepAt(robot, next).taskRobots() > 0);
    return arrived.get(robot);
  }

  /** Says of each robot that has arrived whether it may commit, or must ask at the next tick. */
  void settle(Plan plan, double now, IntConsumer mayCommit, IntConsumer mustWait) {
    if (arrived.isEmpty()) {
      return;
    }
    boolean onTick = isOnTick(now);
    long hindmost = onTick ? working().mapToLong(this::reached).min().orElse(0) : 0;
    for (int robot = arrived.nextSetBit(0); robot >= 0; robot = arrived.nextSetBit(robot + 1)) {
      if (!counters.isLost(robot)) {
        boolean begins = onTick && (reached(robot) == hindmost || haveEnoughCome(plan, robot));
        (begins ? mayCommit : mustWait).accept(robot);
      }
    }
    arrived.clear();
  }

  double tickAfter(double now) {
    return Instants.tickAtOrAfter(now, tick) + (isOnTick(now) ? tick : 0);
  }

  private boolean isOnTick(double now) {
    return Instants.nearest(Instants.tickAtOrAfter(now, tick)) <= now;
  }

  private boolean haveEnoughCome(Plan plan, int robot) {
    long counter = reached(robot);
    Step step = plan.stepAt(robot, counter);
    int[] partners =
        working()
            .filter(other -> plan.stepAt(other, counter).taskRobots() > 0)
            .filter(other -> plan.stepAt(other, counter).position().equals(step.position()))
            .toArray();
    long come = Arrays.stream(partners).filter(other -> reached(other) >= counter).count();
    return come >= Math.min(partners.length, step.taskRobots());
  }

  private IntStream working() {
    return IntStream.range(0, counters.teamSize()).filter(robot -> !counters.isLost(robot));
  }

  private long reached(int robot) {
    return counters.of(robot) + (arrived.get(robot) ? 1 : 0);
  }
}
