package dev.muster.verify.internal.synthesis;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.Footprint;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.verify.internal.synthesis.TokenPassing.Change;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * The orderings under which robots pass through each vertex, and along each edge in opposite
 * directions, in the order of lockstep: an action dependency graph (Hönig et al., "Persistent and
 * Robust Execution of MAPF Schedules in Warehouses") for routes that repeat. In a continuous world
 * the same goes for floor that two robots sweep.
 */
public final class CollisionOrder {
  private final TeamTimeline timeline;
  private final Map<Footprint, List<Change>> changes = new LinkedHashMap<>();
  private final List<Ordering> orderings = new ArrayList<>();
  private boolean collides;

  public CollisionOrder(
      Scenario scenario, Plan plan, TeamTimeline timeline, Runnable checkDeadline) {
    this.timeline = timeline;
    SweptFloor.of(scenario, plan)
        .ifPresentOrElse(
            floor -> Overlap.all(floor, plan, timeline, checkDeadline).forEach(this::orderOnFloor),
            () -> orderOnGraph(plan));
  }

  /** They leave out the places at which robots collide even in lockstep. */
  public List<Ordering> orderings() {
    return orderings;
  }

  public boolean collidesInLockstep() {
    return collides;
  }

  private void orderOnFloor(Overlap overlap) {
    int shift = overlap.counter() < timeline.length() ? 0 : timeline.cycle();
    if (overlap.counter() == overlap.otherCounter()) {
      collides = true;
    } else {
      orderings.add(
          new Ordering(
              overlap.robot(),
              overlap.counter() - shift,
              overlap.other(),
              overlap.otherCounter() + 1 - shift,
              shift > 0));
    }
  }

  private void orderOnGraph(Plan plan) {
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      addChanges(plan, robot);
    }
    changes.forEach(
        (footprint, own) -> {
          if (footprint.isVertex()) {
            TokenPassing.order(timeline, 1, own)
                .ifPresentOrElse(orderings::addAll, () -> collides = true);
          } else if (changes.containsKey(footprint.rival())) {
            orderAgainst(own, changes.get(footprint.rival()));
          }
        });
  }

  private void addChanges(Plan plan, int robot) {
    List<Footprint> before = List.of();
    for (int time = 0; time <= timeline.length(); time++) {
      List<Footprint> now = Footprint.of(plan, robot, time);
      addDifference(before, now, new Change(time, robot, false, false));
      addDifference(now, before, new Change(time, robot, true, false));
      before = now;
    }
  }

  private void addDifference(List<Footprint> these, List<Footprint> others, Change change) {
    for (Footprint footprint : these) {
      if (!others.contains(footprint)) {
        changes.computeIfAbsent(footprint, key -> new ArrayList<>()).add(change);
      }
    }
  }

  /** Orders each entry to an edge after every robot's last passage the other way. */
  private void orderAgainst(List<Change> own, List<Change> opposite) {
    for (Change entry : own) {
      if (entry.takes()) {
        orderAfter(entry, opposite, 0);
        if (entry.time() > timeline.prefix()) {
          orderAfter(entry, opposite, timeline.cycle());
        }
      }
    }
  }

  /** Looks at the entry in the first cycle if the shift is zero, and else at all later ones. */
  private void orderAfter(Change entry, List<Change> opposite, int shift) {
    SortedMap<Integer, Change> last = new TreeMap<>();
    for (Change change : opposite) {
      if (shift == 0 || change.time() > timeline.prefix()) {
        int time = change.time() <= entry.time() ? change.time() : change.time() - shift;
        if (time <= entry.time() && change.robot() != entry.robot()) {
          last.merge(
              change.robot(),
              new Change(time, change.robot(), change.takes(), false),
              BinaryOperator.maxBy(Comparator.comparingInt(Change::time)));
        }
      }
    }
    for (Change change : last.values()) {
      collides |= change.takes();
      if (!change.takes()) {
        orderings.add(
            new Ordering(entry.robot(), entry.time(), change.robot(), change.time(), shift > 0));
      }
    }
  }
}
