package dev.muster.unstable.reorder;

import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.SweptFloor;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.motion.PassingOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Each time that a robot takes a place: a vertex, the floor of a step, or a piece of a body's way.
 * A visit is known by its rank, which counts the team's visits in the order of lockstep, through
 * all cycles. Shared between threads.
 */
final class PlaceVisits {
  static final long NONE = Long.MAX_VALUE;

  private static final int FOR_EVER = Integer.MAX_VALUE;

  /** Of a robot, from one value of its counter until another. Bodies have pieces within a step. */
  private record Visit(int robot, int place, int enter, int leave, int piece) {}

  private final Visit[] written;
  private final Lasso ranks;
  private final int cycle;
  private final int[][] rivals;
  private final int pieces;
  private final long[] firstOfRobot;
  private final long[] firstOfPlace;

  /** How many ranks later the robot's next visit comes, and the place's; 0 if there is none. */
  private final int[] toNextOfRobot;

  private final int[] toNextOfPlace;

  private PlaceVisits(
      List<Visit> visits, int firstRepeating, int robots, int cycle, int[][] rivals, int pieces) {
    written = visits.toArray(Visit[]::new);
    int once = (int) visits.stream().filter(visit -> visit.enter() < firstRepeating).count();
    ranks = new Lasso(once, written.length);
    this.cycle = cycle;
    this.rivals = rivals;
    this.pieces = pieces;
    firstOfRobot = new long[robots];
    firstOfPlace = new long[rivals.length];
    toNextOfRobot = link(Visit::robot, firstOfRobot);
    toNextOfPlace = link(Visit::place, firstOfPlace);
  }

  static PlaceVisits none(int robots) {
    return new PlaceVisits(List.of(), 0, robots, 1, new int[0][], 1);
  }

  /** For robots without radii, which hold a place from one commit to another. */
  static PlaceVisits ofPoints(Scenario scenario, Plan plan) {
    Optional<SweptFloor> swept = SweptFloor.of(scenario, plan);
    if (swept.isPresent()) {
      SweptFloor floor = swept.get();
      int[][] rivals = new int[floor.size()][];
      Arrays.setAll(rivals, floor::overlapping);
      return held(plan, floor::sweepOf, () -> rivals);
    }
    Map<String, Integer> numbers = new HashMap<>();
    return held(
        plan,
        (robot, counter) ->
            plan.stepAt(robot, counter).position() instanceof Position.At at
                ? numbers.computeIfAbsent(at.vertex(), vertex -> numbers.size())
                : -1,
        () ->
            IntStream.range(0, numbers.size())
                .mapToObj(own -> new int[] {own})
                .toArray(int[][]::new));
  }

  private static PlaceVisits held(Plan plan, IntBinaryOperator places, Supplier<int[][]> rivals) {
    TeamTimeline timeline = TeamTimeline.of(plan);
    int robots = plan.routes().size();
    int end = timeline.length() + timeline.cycle();
    List<Visit> visits = new ArrayList<>();
    for (int robot = 0; robot < robots; robot++) {
      int leave;
      for (int enter = 0; enter <= timeline.length(); enter = leave) {
        int place = places.applyAsInt(robot, enter);
        leave = enter + 1;
        while (leave <= end && places.applyAsInt(robot, leave) == place) {
          leave++;
        }
        if (place >= 0) {
          visits.add(new Visit(robot, place, enter, leave > end ? FOR_EVER : leave, 0));
        }
      }
    }
    visits.sort(Comparator.comparingInt(Visit::enter));
    return new PlaceVisits(
        visits, timeline.prefix() + 1, robots, timeline.cycle(), rivals.get(), 1);
  }

  /** For bodies. A piece counts as taken for the whole of its step. */
  static PlaceVisits ofBodies(PassingOrder order, int robots) {
    List<Visit> visits = new ArrayList<>();
    int pieces = order.piecesOfMove();
    order.forEachPassage(
        (robot, piece, step) ->
            visits.add(new Visit(robot, piece, step, step + 1, piece % pieces)));
    TeamTimeline timeline = order.timeline();
    return new PlaceVisits(
        visits, timeline.prefix(), robots, timeline.cycle(), order.overlappingPieces(), pieces);
  }

  private int[] link(ToIntFunction<Visit> key, long[] first) {
    Arrays.fill(first, NONE);
    int[] distances = new int[written.length];
    for (int rank = written.length + ranks.cycleLength() - 1; rank >= 0; rank--) {
      int own = key.applyAsInt(visit(rank));
      if (rank < written.length && first[own] != NONE) {
        distances[rank] = (int) (first[own] - rank);
      }
      first[own] = rank;
    }
    return distances;
  }

  private Visit visit(long rank) {
    return written[ranks.positionOf(rank)];
  }

  private long shift(long rank) {
    return rank < written.length ? 0 : (rank - ranks.prefix()) / ranks.cycleLength() * cycle;
  }

  int robots() {
    return firstOfRobot.length;
  }

  int places() {
    return rivals.length;
  }

  /** The places that no other robot may hold together with this one. */
  int[] rivals(int place) {
    return rivals[place];
  }

  long firstOfRobot(int robot) {
    return firstOfRobot[robot];
  }

  long firstOfPlace(int place) {
    return firstOfPlace[place];
  }

  long nextOfRobot(long rank) {
    int distance = toNextOfRobot[ranks.positionOf(rank)];
    return distance == 0 ? NONE : rank + distance;
  }

  long nextOfPlace(long rank) {
    int distance = toNextOfPlace[ranks.positionOf(rank)];
    return distance == 0 ? NONE : rank + distance;
  }

  int robot(long rank) {
    return visit(rank).robot();
  }

  int place(long rank) {
    return visit(rank).place();
  }

  /** The robot's counter as it takes the place. For no visit it is never reached. */
  long enter(long rank) {
    return rank == NONE ? NONE : visit(rank).enter() + shift(rank);
  }

  /** Its counter once it has left. */
  long leave(long rank) {
    return rank == NONE || visit(rank).leave() == FOR_EVER
        ? NONE
        : visit(rank).leave() + shift(rank);
  }

  /** The share of its way at which a body enters the piece. */
  double from(long rank) {
    return (double) visit(rank).piece() / pieces;
  }

  /** The share at which it has passed. */
  double to(long rank) {
    return (visit(rank).piece() + 1.0) / pieces;
  }

  /** How many steps a cycle has. */
  int cycle() {
    return cycle;
  }
}
