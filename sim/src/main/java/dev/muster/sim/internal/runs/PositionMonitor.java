package dev.muster.sim.internal.runs;

import dev.muster.scenario.Observation;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Verdicts;
import dev.muster.sim.internal.monitor.mission.MissionParts;
import dev.muster.sim.internal.monitor.mission.SplitRequirements;
import dev.muster.sim.internal.monitor.timed.TimedMonitor;
import dev.muster.sim.internal.monitor.timed.TimedMonitors;
import dev.muster.sim.internal.monitor.untimed.PlanFreeMonitor;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunListener;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import dev.muster.unstable.execution.CollisionWatch;
import dev.muster.unstable.execution.Instants;
import dev.muster.unstable.motion.BodyWatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Judges a mission on where the robots were seen, with no plan. Calls come in the order of time,
 * and those with equal times are one instant. A robot is at its start until it is moved, and stays
 * at a place until it is moved again.
 */
public final class PositionMonitor {
  private final Scenario scenario;
  private final PlanFreeMonitor untimed;
  private final @Nullable TimedMonitor timed;
  private final Verdicts verdicts;
  private final FaultLog faults;
  private final @Nullable RunListener listener;
  private final List<Optional<String>> places = new ArrayList<>();
  private final Map<String, Set<Integer>> holders = new HashMap<>();

  /** The robots that move in this instant, and where to. */
  private final SortedMap<Integer, Optional<String>> moving = new TreeMap<>();

  private final Set<Integer> failed = new HashSet<>();
  private final long lastTick;
  private boolean collided;
  private double now;
  private long ticks;
  private long moves;

  /** The deadline is how long an eventuality may stay open, and may be infinite. */
  public PositionMonitor(Scenario scenario, double deadline, @Nullable RunListener listener) {
    this.scenario = scenario;
    this.listener = listener;
    MissionParts parts =
        new MissionParts(
            scenario.mission(), requirement -> requirement.formula().isTimed() ? 1 : 0);
    SplitRequirements split = new SplitRequirements(parts.requirements(0));
    untimed = new PlanFreeMonitor(scenario, split.parts(), deadline);
    TimedMonitors windows =
        parts.requirements(1).isEmpty() ? null : TimedMonitors.of(scenario, parts.requirements(1));
    timed = windows == null ? null : windows.newMonitor(Optional.empty());
    if (timed != null) {
      timed.start();
    }
    lastTick =
        windows != null && parts.requirements(0).isEmpty()
            ? windows.lastTick().orElseThrow()
            : Long.MAX_VALUE;
    Verdicts wholes = split.joined(untimed);
    verdicts = parts.joined(timed == null ? List.of(wholes) : List.of(wholes, timed));
    faults = new FaultLog(scenario, this::placeOf, () -> Fault.NO_ANCHOR_TIME, listener);
    faults.clear();
    for (Robot robot : scenario.robots()) {
      moving.put(places.size(), Optional.of(robot.start()));
      places.add(Optional.empty());
    }
  }

  /** A robot is seen at a place of its world, or else somewhere without labels. */
  public void move(double time, int robot, Optional<String> place) {
    advanceTo(time);
    if (!failed.contains(robot)) {
      moving.put(robot, place);
    }
  }

  public void fail(double time, int robot) {
    advanceTo(time);
    if (failed.add(robot)) {
      moving.remove(robot);
      places.get(robot).map(holders::get).ifPresent(there -> there.remove(robot));
      untimed.remove(robot);
      if (timed != null) {
        timed.remove(robot);
      }
      if (listener != null) {
        listener.lost(new Trace.Loss(time, robot));
      }
      faults.takeVerdicts(verdicts, time);
    }
  }

  /** Records an overlap of bodies, which is found only some time after it began. */
  public void overlap(BodyWatch.Overlap overlap) {
    faults.overlap(overlap, Fault.NO_ANCHOR_TIME);
  }

  /** Ends the run at this time. */
  public RunResult finish(double time) {
    return finish(time, Double.NaN);
  }

  /** The same for robots with bodies. */
  public RunResult finish(double time, double closestApproach) {
    advanceTo(time);
    endInstant();
    return new RunResult(
        1,
        faults.verdicts(),
        faults.faults(),
        new RunResult.Costs(now, Double.NaN, 0, 0, 0, moves),
        new RunResult.Losses(failed.size(), 0, 0, 0),
        Map.of(),
        new RunResult.Output(Double.NaN, Double.NaN, Map.of(), closestApproach));
  }

  /** Lets time pass, and with it ticks and deadlines. */
  public void advanceTo(double time) {
    if (time <= now) {
      return;
    }
    endInstant();
    while (Math.min(nextTick(), untimed.firstDue()) < time) {
      if (nextTick() <= untimed.firstDue()) {
        now = nextTick();
        tick();
      } else {
        now = Math.max(now, untimed.firstDue());
        untimed.expire(now);
        faults.takeVerdicts(verdicts, now);
      }
    }
    now = time;
  }

  private void endInstant() {
    if (!moving.isEmpty()) {
      if (scenario.avoidsCollisions() && !scenario.hasBodies() && !collided) {
        watchCollisions();
      }
      moving.forEach(this::show);
      moves += moving.size();
      moving.clear();
      if (scenario.observation() != Observation.TICK) {
        endLetter();
      }
    }
    if (nextTick() <= now) {
      tick();
    }
  }

  private void show(int robot, Optional<String> place) {
    places.set(robot, place);
    untimed.show(
        robot, place.map(scenario.robots().get(robot).world()::labelsAt).orElse(Set.of()), now);
    if (timed != null) {
      timed.show(robot, place);
    }
  }

  /** Nothing is known of the way between two places, so only a shared place is a collision. */
  private void watchCollisions() {
    for (int robot : moving.keySet()) {
      places
          .get(robot)
          .ifPresent(
              left ->
                  holders.computeIfPresent(
                      left,
                      (place, there) -> there.remove(robot) && there.isEmpty() ? null : there));
    }
    moving.forEach(
        (robot, to) -> {
          if (to.isPresent() && !collided) {
            Set<Integer> there = holders.computeIfAbsent(to.get(), place -> new TreeSet<>());
            collided = !there.isEmpty();
            places.set(robot, to);
            if (collided) {
              faults.collision(
                  new CollisionWatch.Collision(
                      robot, there.iterator().next(), "both hold " + to.get()),
                  now);
            }
            there.add(robot);
          }
        });
  }

  private double nextTick() {
    return scenario.observation() == Observation.TICK && ticks <= lastTick
        ? Instants.nearest((double) ticks * scenario.tick())
        : Double.POSITIVE_INFINITY;
  }

  private void tick() {
    ticks++;
    if (timed != null) {
      timed.endLetter(false);
    }
    endLetter();
  }

  private void endLetter() {
    untimed.endLetter(now);
    faults.takeVerdicts(verdicts, now);
  }

  private String placeOf(int robot) {
    return places.get(robot).orElse("");
  }
}
