package dev.muster.verify.internal.synthesis;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.verify.internal.synthesis.TokenPassing.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The orderings under which robots pass through each vertex in the order of lockstep: an action
 * dependency graph (Hönig et al., "Persistent and Robust Execution of MAPF Schedules in
 * Warehouses") for routes that repeat. In a continuous world the same goes for floor that two
 * robots sweep.
 *
 * <p>Edges need no orderings. A robot enters one at the vertex where the last to come the other way
 * has left it, and is ordered after that robot there.
 */
public final class CollisionOrder {
  private final TeamTimeline timeline;
  private final List<Ordering> orderings = new ArrayList<>();
  private boolean collides;

  public CollisionOrder(
      Scenario scenario, Plan plan, TeamTimeline timeline, Runnable checkDeadline) {
    this.timeline = timeline;
    SweptFloor.of(scenario, plan)
        .ifPresentOrElse(
            floor ->
                Overlap.forEach(
                    Overlap.Shapes.of(floor),
                    plan.routes().size(),
                    timeline,
                    checkDeadline,
                    this::orderOnFloor),
            () -> orderOnGraph(new Footprints(plan), plan.routes().size(), checkDeadline));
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

  private void orderOnGraph(Footprints footprints, int robots, Runnable checkDeadline) {
    List<List<Change>> changes =
        Stream.<List<Change>>generate(ArrayList::new).limit(footprints.size()).toList();
    int[] lastUsed = new int[footprints.size()];
    Arrays.fill(lastUsed, -1);
    for (int time = 0; time <= timeline.length(); time++) {
      checkDeadline.run();
      for (int robot = 0; robot < robots; robot++) {
        int before = time == 0 ? Footprints.NONE : footprints.vertex(robot, time - 1);
        int now = footprints.vertex(robot, time);
        if (before != now && before != Footprints.NONE) {
          changes.get(before).add(new Change(time, robot, false, false));
        }
        if (before != now && now != Footprints.NONE) {
          changes.get(now).add(new Change(time, robot, true, false));
        }
        int way = footprints.way(robot, time);
        if (way != Footprints.NONE) {
          lastUsed[way] = time;
          collides |=
              footprints.rival(way) != Footprints.NONE && lastUsed[footprints.rival(way)] == time;
        }
      }
    }
    for (List<Change> own : changes) {
      if (!own.isEmpty()) {
        TokenPassing.order(timeline, 1, own)
            .ifPresentOrElse(orderings::addAll, () -> collides = true);
        own.clear();
      }
    }
  }
}
