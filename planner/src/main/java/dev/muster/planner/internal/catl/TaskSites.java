package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.catl.FlowNetwork.Arc;
import dev.muster.planner.internal.catl.FlowNetwork.Node;
import dev.muster.unstable.timed.LogicGate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The arcs of a network whose nodes are only the places and times at which a class is of use.
 *
 * <p>If a robot's presence never does harm, it loses nothing by going from one such node to the
 * next by a quickest way. The model then has the same best robustness and least travel as the
 * paper's, but its size does not depend on the rest of the map.
 */
final class TaskSites {
  /** Beyond this, arcs between all pairs of sites outnumber the edges of most maps. */
  private static final int MOST_SITES = 100;

  private record Trip(int from, int to) {}

  private final TickGraph roads;
  private final SortedMap<Integer, BitSet> usefulTicks;
  private final Map<Trip, List<Integer>> sitesOnTheWay = new HashMap<>();

  private TaskSites(TickGraph roads, SortedMap<Integer, BitSet> usefulTicks) {
    this.roads = roads;
    this.usefulTicks = usefulTicks;
  }

  /**
   * Empty if the class must also keep away from somewhere, must dwell, or has too many places to
   * go.
   */
  static Optional<TaskSites> of(CapabilityClass robotClass, List<LogicGate.Check> checks) {
    SortedMap<Integer, BitSet> usefulTicks = new TreeMap<>();
    for (LogicGate.Check check : checks) {
      CapabilityClass.Effect effect = robotClass.effects().get(check.headcount());
      if (!effect.vertices().isEmpty() && check.reached() == effect.countsOnEdges()) {
        return Optional.empty();
      }
      effect
          .vertices()
          .forEach(
              site -> usefulTicks.computeIfAbsent(site, key -> new BitSet()).set(check.tick()));
    }
    return usefulTicks.size() > MOST_SITES || !robotClass.roads().graph().dwells().isEmpty()
        ? Optional.empty()
        : Optional.of(new TaskSites(robotClass.roads(), usefulTicks));
  }

  List<Arc> arcsFrom(Node node) {
    List<Arc> arcs = new ArrayList<>();
    int here = node.vertex();
    int later = nextUse(here, node.tick() + 1);
    if (later >= 0) {
      arcs.add(new Arc(new Node(here, later), List.of()));
    }
    for (int site : usefulTicks.keySet()) {
      int distance = roads.distance(here, site);
      int arrival = site == here ? -1 : nextUse(site, node.tick() + distance);
      boolean canLeaveLater = later >= 0 && later + distance <= arrival;
      if (arrival >= 0 && !canLeaveLater && !passesAnotherNode(node, site)) {
        arcs.add(new Arc(new Node(site, arrival), roads.way(here, site)));
      }
    }
    return arcs;
  }

  /** If so, two shorter arcs make the same trip. */
  private boolean passesAnotherNode(Node node, int site) {
    return sitesOnTheWay.computeIfAbsent(new Trip(node.vertex(), site), this::sitesBetween).stream()
        .anyMatch(
            via -> {
              int passing = node.tick() + roads.distance(node.vertex(), via);
              return nextUse(via, passing) == passing;
            });
  }

  private List<Integer> sitesBetween(Trip trip) {
    int direct = roads.distance(trip.from(), trip.to());
    return usefulTicks.keySet().stream()
        .filter(via -> via != trip.from() && via != trip.to())
        .filter(via -> roads.distance(trip.from(), via) + roads.distance(via, trip.to()) == direct)
        .toList();
  }

  /** The first useful tick from this one on, or −1. */
  private int nextUse(int vertex, int tick) {
    BitSet ticks = usefulTicks.get(vertex);
    return ticks == null ? -1 : ticks.nextSetBit(tick);
  }
}
