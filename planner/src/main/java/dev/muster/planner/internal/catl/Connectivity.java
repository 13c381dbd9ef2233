package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * States that the robots who are counted somewhere have come there from their starts.
 *
 * <p>The linear relaxation can serve a place with a fraction of a robot that leaves it and comes
 * back again and again, and so pays only that fraction of the way there. These rows forbid it, as
 * the subtour cuts of vehicle routing do: with time left out, the trips that are taken must carry a
 * flow of as many robots as are needed from the starts to the place.
 */
final class Connectivity {
  private record Trip(int from, int to) {}

  private final Model model;
  private final List<CapabilityFlow> flows;

  /** For each flow, how often each trip is made. */
  private final List<Map<Trip, Variable>> trips = new ArrayList<>();

  Connectivity(Model model, List<CapabilityFlow> flows) {
    this.model = model;
    this.flows = flows;
    flows.forEach(flow -> trips.add(countTrips(flow)));
  }

  private Map<Trip, Variable> countTrips(CapabilityFlow flow) {
    Map<Trip, Linear> sums = new LinkedHashMap<>();
    for (CapabilityFlow.Passage passage : flow.passages()) {
      if (!passage.arc().isStay()) {
        Trip trip = new Trip(passage.from().vertex(), passage.arc().to().vertex());
        sums.computeIfAbsent(trip, key -> new Linear()).plus(1, passage.robots());
      }
    }
    Map<Trip, Variable> counts = new LinkedHashMap<>();
    sums.forEach(
        (trip, sum) -> {
          Variable count = model.integer(0, (long) model.greatest(sum));
          model.exactly(0, sum.plus(-1, count));
          counts.put(trip, count);
        });
    return counts;
  }

  /** Takes as many headcounts as at most double the size of the model. */
  void require(Map<Integer, List<Linear>> robotsNeeded) {
    long room = flows.stream().mapToLong(flow -> flow.passages().size()).sum();
    long each = 1 + trips.stream().mapToLong(Map::size).sum();
    robotsNeeded.entrySet().stream()
        .limit(1 + room / each)
        .forEach(needs -> require(needs.getKey(), needs.getValue()));
  }

  private void require(int headcount, List<Linear> needs) {
    Linear come = new Linear();
    for (int index = 0; index < flows.size(); index++) {
      CapabilityClass.Effect effect = flows.get(index).robotClass().effects().get(headcount);
      if (!effect.countsOnEdges() && !effect.vertices().isEmpty()) {
        come.plus(1, reaching(effect.vertices(), flows.get(index), trips.get(index)));
      }
    }
    needs.forEach(needed -> model.atLeast(0, new Linear().plus(1, come).plus(-1, needed)));
  }

  /** The robots of a flow that its trips can take from their starts to one of the vertices. */
  private Linear reaching(List<Integer> vertices, CapabilityFlow flow, Map<Trip, Variable> made) {
    int members = flow.robotClass().members().size();
    Set<Integer> targets = new HashSet<>(vertices);
    Map<Integer, Linear> surplus = new TreeMap<>();
    IntFunction<Linear> at = vertex -> surplus.computeIfAbsent(vertex, key -> new Linear());
    flow.starts().forEach(start -> at.apply(start.vertex()).plus(1));
    made.forEach(
        (trip, count) -> {
          if (!targets.contains(trip.from())) {
            Variable robots = model.integer(0, members);
            model.atMost(0, Linear.of(robots).plus(-1, count));
            at.apply(trip.from()).plus(-1, robots);
            at.apply(trip.to()).plus(1, robots);
          }
        });
    Linear reaching = new Linear();
    surplus.forEach(
        (vertex, robots) -> {
          if (targets.contains(vertex)) {
            reaching.plus(1, robots);
          } else {
            model.atLeast(0, robots);
          }
        });
    return reaching;
  }
}
