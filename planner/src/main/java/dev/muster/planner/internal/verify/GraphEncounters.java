package dev.muster.planner.internal.verify;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Plan;
import dev.muster.planner.internal.synchronize.Footprint;
import dev.muster.planner.internal.synchronize.TeamTimeline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Robots collide when they hold one vertex, or head opposite ways along one edge. */
final class GraphEncounters extends Encounters {
  private record Visit(int robot, int counter) {}

  GraphEncounters(Plan plan) {
    super(plan);
  }

  /** Sweeps lockstep for two cycles, remembering the last two robots on each footprint. */
  @Override
  Optional<NearMiss> nearestMiss(TeamTimeline timeline, Runnable checkDeadline) {
    Map<Footprint, Deque<Visit>> visits = new HashMap<>();
    NearMiss nearest = null;
    for (int time = 0; time < timeline.length() + timeline.cycle(); time++) {
      checkDeadline.run();
      for (int robot = 0; robot < robots; robot++) {
        for (Footprint footprint : Footprint.of(plan, robot, time)) {
          for (Visit last : visits.getOrDefault(footprint.rival(), new ArrayDeque<>())) {
            if (last.robot() != robot
                && (nearest == null || time - last.counter() < nearest.gap())) {
              nearest = new NearMiss(time, last.robot(), time - last.counter());
            }
          }
          remember(
              visits.computeIfAbsent(footprint, key -> new ArrayDeque<>()), new Visit(robot, time));
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  @Override
  Watch newWatch() {
    Map<Footprint, IntList> holders = new HashMap<>();
    List<List<Footprint>> held = new ArrayList<>(Collections.nCopies(robots, List.of()));
    return (counters, committing) -> {
      int[] movers = IntStream.range(0, robots).filter(robot -> committing[robot]).toArray();
      for (int robot : movers) {
        held.get(robot).forEach(footprint -> requireNonNull(holders.get(footprint)).rem(robot));
        held.set(robot, Footprint.of(plan, robot, counters[robot]));
      }
      for (int robot : movers) {
        for (Footprint footprint : held.get(robot)) {
          IntList rivals = holders.getOrDefault(footprint.rival(), IntList.of());
          if (!rivals.isEmpty()) {
            return Optional.of(new Clash(rivals.getInt(0), robot, describe(footprint)));
          }
          holders.computeIfAbsent(footprint, key -> new IntArrayList()).add(robot);
        }
      }
      return Optional.empty();
    };
  }

  private static String describe(Footprint footprint) {
    return footprint.isVertex()
        ? "both hold " + footprint.from()
        : "meet head-on between " + footprint.from() + " and " + footprint.to();
  }

  private static void remember(Deque<Visit> visits, Visit visit) {
    visits.removeIf(earlier -> earlier.robot() == visit.robot());
    visits.addFirst(visit);
    if (visits.size() > 2) {
      visits.removeLast();
    }
  }
}
