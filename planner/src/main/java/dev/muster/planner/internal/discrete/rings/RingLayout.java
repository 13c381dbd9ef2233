package dev.muster.planner.internal.discrete.rings;

import dev.muster.planner.internal.discrete.mapf.DistanceTable;
import dev.muster.planner.internal.discrete.mapf.PathLeg;
import dev.muster.planner.internal.discrete.mapf.PathTask;
import dev.muster.planner.internal.discrete.mapf.Roads;
import dev.muster.planner.internal.discrete.mapf.TrafficRules;
import dev.muster.planner.internal.discrete.team.StepGraph;
import dev.muster.planning.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Lays rings on the floor, so that they are short and keep out of each other's way. Each ring is
 * the cheapest under tolls for the traffic of the others, and of its own earlier legs. Then each is
 * taken up and laid again a few times.
 */
final class RingLayout {
  private static final int PASSES = 3;

  private final TrafficRules rules;
  private final RingTraffic traffic;
  private final int lap;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Map<RingClass, int[][]> untolled = new HashMap<>();
  private long work;

  /** The lap is the one expected, in steps. */
  RingLayout(int places, TrafficRules rules, int lap) {
    this.rules = rules;
    this.traffic = new RingTraffic(places, rules);
    this.lap = lap;
  }

  /** In places searched. */
  long work() {
    return work;
  }

  /** Rings of up to so many robots, for all classes, if each has a round. */
  Optional<List<Ring>> lay(List<RingClass> classes, int mostRobots, long mostWork, Deadline limit) {
    List<Ring> rings = new ArrayList<>();
    for (RingClass riders : classes) {
      int count = (riders.size() + mostRobots - 1) / mostRobots;
      for (int i = 0; i < count; i++) {
        limit.check();
        int robots = (riders.size() + i) / count;
        Optional<Ring> ring =
            Stream.of(riders.anchor(), promisingAnchor(riders, robots))
                .distinct()
                .flatMap(anchor -> through(anchor, riders, robots).stream())
                .min(Comparator.comparingDouble(this::cost));
        if (ring.isEmpty() || work > mostWork) {
          return Optional.empty();
        }
        rings.add(ring.get());
        traffic.add(closed(ring.get()), share(ring.get()));
      }
    }
    for (int i = 0; i < PASSES * rings.size() && work < mostWork; i++) {
      limit.check();
      rings.set(i % rings.size(), layAgain(rings.get(i % rings.size())));
    }
    return Optional.of(rings);
  }

  /** The ring of a class that has the floor to itself. */
  Optional<Ring> alone(RingClass riders) {
    return through(riders.anchor(), riders, 0);
  }

  private Ring layAgain(Ring old) {
    traffic.add(closed(old), -share(old));
    Ring best =
        through(promisingAnchor(old.riders(), old.robots()), old.riders(), old.robots())
            .filter(other -> cost(other) < cost(old))
            .orElse(old);
    traffic.add(closed(best), share(best));
    return best;
  }

  /** One at which a cheap round begins, wherever that would end. */
  private int promisingAnchor(RingClass riders, int robots) {
    BitSet targets = riders.round().last().target();
    if (targets.cardinality() == 1) {
      return riders.anchor();
    }
    DistanceTable table = table(riders, riders.round(), robots);
    Roads roads = riders.round().roads();
    int best = riders.anchor();
    double least = DistanceTable.UNREACHABLE;
    for (int place : targets.stream().toArray()) {
      int[] next = roads.next(place);
      double entry = DistanceTable.UNREACHABLE;
      for (int beside : next) {
        int back = roads.move(beside, place);
        entry = back < 0 ? entry : Math.min(entry, table.costs(beside)[back]);
      }
      double cost = table.distance(table.legAfter(0, place), place) + entry;
      double blurred = cost * (1 + 0.02 * random.nextDouble());
      if (blurred < least) {
        least = blurred;
        best = place;
      }
    }
    return best;
  }

  /** Goes leg by leg, so that the way back pays the tolls of the way there. */
  private Optional<Ring> through(int anchor, RingClass riders, int robots) {
    PathTask round = riders.round().endingOn(StepGraph.only(anchor));
    List<PathLeg> legs = new ArrayList<>(round.legs());
    legs.add(new PathLeg(round.last().target(), round.last().target()));
    double share = share(robots, lap);
    Ring ring = new Ring(riders, robots, IntArrayList.of(anchor), IntArrayList.of(0));
    List<IntList> laid = new ArrayList<>();
    int leg = 0;
    while (leg < round.legs().size()) {
      PathTask left = new PathTask(round.roads(), legs.subList(leg, legs.size()), round.hold());
      int first = ring.length() - 1;
      int done = followLeg(table(riders, left, robots), ring, leg);
      if (done == 0) {
        break;
      }
      leg += done;
      laid.add(new IntArrayList(ring.places().subList(first, ring.length())));
      traffic.add(laid.get(laid.size() - 1), share);
    }
    laid.forEach(part -> traffic.add(part, -share));
    if (ring.length() > 1) {
      ring.places().removeInt(ring.length() - 1);
      ring.legs().removeInt(ring.length());
    }
    ring.legs().replaceAll((IntUnaryOperator) on -> on % round.legs().size());
    return leg < round.legs().size() ? Optional.empty() : Optional.of(ring);
  }

  /** Extends the ring to the next target, and returns how many legs that ends: 0 if it cannot. */
  private int followLeg(DistanceTable table, Ring ring, int leg) {
    Roads roads = table.task().roads();
    int place = ring.place(-1);
    int done = table.legAfter(0, place);
    if (table.distance(done, place) >= DistanceTable.UNREACHABLE) {
      return 0;
    }
    while (done == 0) {
      int[] next = roads.next(place);
      int move = table.bestMove(0, place);
      done = table.legAfter(0, next[move]);
      int stand = Math.max(roads.dwellSteps(place)[move], done > 0 ? table.task().hold() : 0);
      place = next[move];
      for (int step = 0; step <= stand; step++) {
        ring.places().add(place);
        ring.legs().add(leg + done);
      }
    }
    ring.legs().set(ring.length() - 1, leg + done);
    return done;
  }

  private DistanceTable table(RingClass riders, PathTask task, int robots) {
    work += (long) task.roads().size() * (task.legs().size() + 1);
    return new DistanceTable(
        task, traffic.costs(riders, untolled(riders), share(robots, lap)), RingTraffic.FINE);
  }

  private int[][] untolled(RingClass riders) {
    return untolled.computeIfAbsent(
        riders, added -> rules.costsWithTolls(riders.robot(), riders.round().roads()));
  }

  /** With the tolls of the other rings and of its own earlier moves. */
  private double cost(Ring ring) {
    Roads roads = ring.riders().round().roads();
    double cost = 0;
    for (int i = 0; i < ring.length(); i++) {
      int from = ring.place(i);
      int to = ring.place(i + 1);
      if (from != to) {
        cost += untolled(ring.riders())[from][roads.move(from, to)];
        cost += traffic.toll(from, to, share(ring)) * roads.typicalTicks();
      }
      traffic.add(IntList.of(from, to), share(ring));
    }
    traffic.add(closed(ring), -share(ring));
    return cost;
  }

  private static IntList closed(Ring ring) {
    IntList walk = new IntArrayList(ring.places());
    walk.add(ring.place(0));
    return walk;
  }

  /** A robot that rests fills its place. */
  private double share(Ring ring) {
    return share(ring.robots(), ring.length() == 1 ? 1 : lap);
  }

  private double share(int robots, int steps) {
    return (double) robots * (rules.headway() + 1) / steps;
  }
}
