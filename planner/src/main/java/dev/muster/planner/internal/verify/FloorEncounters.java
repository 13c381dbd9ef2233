package dev.muster.planner.internal.verify;

import dev.muster.internal.check.HeldFloor;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.synchronize.Overlap;
import dev.muster.planner.internal.synchronize.TeamTimeline;
import java.util.Comparator;
import java.util.Optional;

/** In a continuous world, robots collide when the floor that they sweep overlaps. */
final class FloorEncounters extends Encounters {
  private final HeldFloor floor;

  FloorEncounters(Plan plan, HeldFloor floor) {
    super(plan);
    this.floor = floor;
  }

  @Override
  Optional<NearMiss> nearestMiss(TeamTimeline timeline, Runnable checkDeadline) {
    return Overlap.all(floor, plan, timeline, checkDeadline).stream()
        .map(
            overlap ->
                new NearMiss(
                    overlap.counter(), overlap.other(), overlap.counter() - overlap.otherCounter()))
        .min(Comparator.comparingInt(NearMiss::gap));
  }

  @Override
  Watch newWatch() {
    return (counters, committing) -> {
      for (int robot = 0; robot < robots; robot++) {
        for (int other = 0; committing[robot] && other < robots; other++) {
          if (new Overlap(robot, counters[robot], other, counters[other]).exists(floor, plan)) {
            return Optional.of(new Clash(robot, other, "sweep the same floor"));
          }
        }
      }
      return Optional.empty();
    };
  }
}
