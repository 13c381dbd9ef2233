package dev.muster.gui.internal;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Plan;
import dev.muster.reports.unstable.scene.Animation;
import dev.muster.reports.unstable.scene.Pose;
import dev.muster.scenario.Robot;
import dev.muster.sim.run.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The state of a recorded run at one time. */
final class Moment {
  private final Recording recording;
  private final double time;
  private final List<Pose> poses;
  private final List<Animation.Departure> departures;
  private final LongSummaryStatistics counters;
  private final Map<String, Integer> indices = new HashMap<>();

  Moment(Recording recording, double time) {
    this.recording = recording;
    this.time = time;
    List<Robot> team = recording.scenario().robots();
    team.forEach(robot -> indices.put(robot.name(), indices.size()));
    poses = recording.animation().at(time);
    departures =
        IntStream.range(0, team.size())
            .mapToObj(robot -> recording.animation().departureOf(robot, time))
            .toList();
    counters =
        poses.stream().mapToLong(pose -> departure(pose.robot()).counter()).summaryStatistics();
  }

  Recording recording() {
    return recording;
  }

  double time() {
    return time;
  }

  /** The robots that have not failed. */
  List<Pose> poses() {
    return poses;
  }

  Animation.Departure departure(int robot) {
    return departures.get(robot);
  }

  long counter(int robot) {
    return departure(robot).counter();
  }

  Plan planOf(int robot) {
    return recording.animation().planOf(robot, time);
  }

  int indexOf(String robot) {
    return requireNonNull(indices.get(robot), robot);
  }

  long anchorTime() {
    return poses.isEmpty() ? 0 : counters.getMin();
  }

  long spread() {
    return poses.isEmpty() ? 0 : counters.getMax() - counters.getMin();
  }

  /** Lap 0 is the prefix. */
  long lap() {
    Plan plan = planOf(poses.isEmpty() ? 0 : poses.get(0).robot());
    return anchorTime() < plan.prefix() ? 0 : 1 + (anchorTime() - plan.prefix()) / plan.period();
  }

  boolean isLost(int robot) {
    return recording.animation().isLost(robot, time);
  }

  boolean isAnchoring(int robot) {
    return !isLost(robot) && counter(robot) == anchorTime();
  }

  /** Whether a robot has arrived at its next step and not committed it. */
  boolean isWaiting(int robot) {
    return !isLost(robot) && time >= departure(robot).arrival();
  }

  /** The robots that keep this one from committing its next step. */
  IntStream awaitedBy(int robot) {
    if (!isWaiting(robot)) {
      return IntStream.empty();
    }
    long step = counter(robot) + 1;
    int tau = recording.strategy().tau();
    IntStream present = poses.stream().mapToInt(Pose::robot);
    return switch (recording.strategy().strategy().execution()) {
      case FREE, TIMETABLE, PLUGIN -> IntStream.empty();
      case LOCKSTEP, PERIODIC -> present.filter(other -> reached(other) < step);
      case BOUNDED -> present.filter(other -> reached(other) < step - tau);
      case WAITS ->
          planOf(robot).stepAt(robot, step).waits().stream()
              .filter(wait -> counter(indexOf(wait.robot())) < step + wait.offset())
              .mapToInt(wait -> indexOf(wait.robot()))
              .filter(other -> other != robot && !isLost(other))
              .distinct();
    };
  }

  /** Robots that stand at a barrier commit with the others, so they hold nobody up. */
  private long reached(int robot) {
    return counter(robot) + (isWaiting(robot) ? 1 : 0);
  }

  /** Whether a robot waits for others at this step of its route, but not at every step. */
  boolean isSynchronizationPoint(int robot, long counter) {
    Plan plan = planOf(robot);
    return switch (recording.strategy().strategy().execution()) {
      case WAITS -> !plan.stepAt(robot, counter).waits().isEmpty();
      case PERIODIC -> counter >= plan.prefix() && (counter - plan.prefix()) % plan.period() == 0;
      case FREE, LOCKSTEP, BOUNDED, TIMETABLE, PLUGIN -> false;
    };
  }

  /** The faults up to now, in the order of time. */
  List<Fault> faults() {
    return recording.faults().stream().filter(fault -> fault.time() <= time).toList();
  }

  boolean isOver() {
    return time >= recording.duration();
  }

  /** How much there is to see: robots on the move, and a few that wait for others. */
  long activity() {
    IntPredicate moves =
        robot ->
            !isWaiting(robot)
                && !planOf(robot)
                    .stepAt(robot, counter(robot))
                    .position()
                    .equals(planOf(robot).stepAt(robot, counter(robot) + 1).position());
    long moving = poses.stream().mapToInt(Pose::robot).filter(moves).count();
    long held =
        poses.stream()
            .filter(pose -> awaitedBy(pose.robot()).findAny().isPresent())
            .limit(3)
            .count();
    return moving + 4 * held;
  }
}
