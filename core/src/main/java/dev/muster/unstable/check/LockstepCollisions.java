package dev.muster.unstable.check;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Finds two robots that hold one vertex, or pass each other on an edge, in lockstep. The prefix,
 * and the robots whose cycles are equally long, are gone through step by step. Visits at steps i
 * and j that recur every a and b steps coincide at some time exactly when i and j are congruent
 * modulo gcd(a, b), so the routes are never unrolled.
 *
 * <p>A way is a pair of places in one long, and a vertex is the way to itself. Two robots collide
 * when one takes the reverse of the other's way.
 */
final class LockstepCollisions {
  private static final int NOBODY = -1;

  private record Visit(int robot, int step) {}

  private interface Visitor {
    void visit(long way, int robot, int step);
  }

  private final Plan plan;
  private final List<String> places = new ArrayList<>();
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();

  /** By robot and step: the place that it is at or, on an edge, the complement of the one left. */
  private final int[][] origins;

  /** By robot and step: the place that it is at or bound for. */
  private final int[][] targets;

  private long firstStep = Long.MAX_VALUE;
  private Optional<String> first = Optional.empty();

  private LockstepCollisions(Plan plan) {
    this.plan = plan;
    origins = new int[plan.routes().size()][];
    targets = new int[origins.length][];
    Arrays.setAll(origins, this::numberPlaces);
  }

  private int[] numberPlaces(int robot) {
    List<Step> steps = plan.routes().get(robot).steps();
    int[] from = new int[steps.size()];
    targets[robot] = new int[from.length];
    for (int step = 0; step < from.length; step++) {
      Position position = steps.get(step).position();
      targets[robot][step] = number(GraphMoves.target(position));
      from[step] =
          position instanceof Position.Between edge ? ~number(edge.from()) : targets[robot][step];
    }
    return from;
  }

  private int number(String place) {
    int number = numbers.getOrDefault(place, places.size());
    if (number == places.size()) {
      numbers.put(place, number);
      places.add(place);
    }
    return number;
  }

  /** A sentence on one collision, the earliest of those that the search comes across. */
  static Optional<String> first(Plan plan) {
    LockstepCollisions search = new LockstepCollisions(plan);
    IntList all = IntArrayList.toList(IntStream.range(0, plan.routes().size()));
    search.compareSteps(all, 0, plan.prefix());
    Map<Integer, IntList> byCycle = new TreeMap<>();
    for (int robot : all) {
      int cycle = plan.routes().get(robot).steps().size() - plan.prefix();
      byCycle.computeIfAbsent(cycle, unused -> new IntArrayList()).add(robot);
    }
    byCycle.forEach(
        (cycle, robots) -> search.compareSteps(robots, plan.prefix(), plan.prefix() + cycle));
    if (byCycle.size() > 1 && search.firstStep >= plan.prefix()) {
      search.compareCycles(byCycle);
    }
    return search.first;
  }

  private void compareSteps(IntList robots, int from, int to) {
    Long2IntMap takers = new Long2IntOpenHashMap(2 * robots.size());
    Visitor meet =
        (way, robot, step) -> {
          int other = takers.getOrDefault(reverse(way), NOBODY);
          if (other != NOBODY) {
            note(way, robot, other, step);
          }
          takers.put(way, robot);
        };
    for (int step = from; step < to && step < firstStep; step++) {
      takers.clear();
      for (int member = 0; member < robots.size(); member++) {
        visit(robots.getInt(member), step, meet);
      }
    }
  }

  private void visit(int robot, int step, Visitor visitor) {
    int origin = origins[robot][step];
    if (origin >= 0) {
      visitor.visit(way(origin, origin), robot, step);
    }
    int from = origin >= 0 ? origin : ~origin;
    int to = targets[robot][step + 1 < targets[robot].length ? step + 1 : plan.prefix()];
    if (from != to) {
      visitor.visit(way(from, to), robot, step);
    }
  }

  private void compareCycles(Map<Integer, IntList> byCycle) {
    boolean[] shared = sharedPlaces(byCycle);
    Long2ObjectMap<Map<Integer, List<Visit>>> visits = new Long2ObjectLinkedOpenHashMap<>();
    byCycle.forEach(
        (cycle, robots) ->
            visitCycles(
                robots,
                (way, robot, step) -> {
                  if (shared[start(way)] && shared[end(way)]) {
                    visits
                        .computeIfAbsent(way, unused -> new TreeMap<>())
                        .computeIfAbsent(cycle, unused -> new ArrayList<>())
                        .add(new Visit(robot, step));
                  }
                }));
    for (long way : visits.keySet()) {
      Map<Integer, List<Visit>> opposite = visits.getOrDefault(reverse(way), Map.of());
      visits
          .get(way)
          .forEach(
              (cycle, some) ->
                  opposite.forEach(
                      (otherCycle, others) -> {
                        if (cycle < otherCycle) {
                          compareVisits(way, some, cycle, others, otherCycle);
                        }
                      }));
    }
  }

  /** The places that lie on cycles of more than one length. */
  private boolean[] sharedPlaces(Map<Integer, IntList> byCycle) {
    boolean[] shared = new boolean[places.size()];
    int[] lastCycle = new int[shared.length];
    byCycle.forEach(
        (cycle, robots) ->
            visitCycles(
                robots,
                (way, robot, step) -> {
                  shared[end(way)] |= lastCycle[end(way)] != 0 && lastCycle[end(way)] != cycle;
                  lastCycle[end(way)] = cycle;
                }));
    return shared;
  }

  private void visitCycles(IntList robots, Visitor visitor) {
    for (int robot : robots) {
      for (int step = plan.prefix(); step < origins[robot].length; step++) {
        visit(robot, step, visitor);
      }
    }
  }

  private void compareVisits(
      long way, List<Visit> some, int cycle, List<Visit> others, int otherCycle) {
    int modulus = ArithmeticUtils.gcd(cycle, otherCycle);
    Map<Integer, Visit> byResidue = new HashMap<>();
    some.forEach(visit -> byResidue.putIfAbsent(visit.step() % modulus, visit));
    for (Visit other : others) {
      Visit visit = byResidue.get(other.step() % modulus);
      if (visit != null) {
        long step = visit.step();
        while (step < firstStep && (step - other.step()) % otherCycle != 0) {
          step += cycle;
        }
        note(way, visit.robot(), other.robot(), step);
        return;
      }
    }
  }

  /** The robot takes the way, and the other its reverse. */
  private void note(long way, int robot, int other, long step) {
    if (step < firstStep) {
      firstStep = step;
      long named = robot < other ? way : reverse(way);
      String from = places.get(start(named));
      first =
          Optional.of(
              "At step %s, %s and %s %s."
                  .formatted(
                      step,
                      plan.routes().get(Math.min(robot, other)).robot(),
                      plan.routes().get(Math.max(robot, other)).robot(),
                      way == reverse(way)
                          ? "are both at " + from
                          : "swap places between " + from + " and " + places.get(end(named))));
    }
  }

  private static long way(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  private static int start(long way) {
    return (int) (way >> Integer.SIZE);
  }

  private static int end(long way) {
    return (int) way;
  }

  private static long reverse(long way) {
    return Long.rotateLeft(way, Integer.SIZE);
  }
}
