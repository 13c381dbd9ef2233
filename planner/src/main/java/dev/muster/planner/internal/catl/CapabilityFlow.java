package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.catl.FlowNetwork.Arc;
import dev.muster.planner.internal.catl.FlowNetwork.Node;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.planner.internal.solver.Variable;
import dev.muster.world.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * How many robots of one class take each arc of its network: equations (8) and (9) of the paper.
 */
final class CapabilityFlow {
  /** An arc with its number of robots. */
  record Passage(Node from, Arc arc, Variable robots) {}

  private final CapabilityClass robotClass;
  private final FlowNetwork network;
  private final Map<Node, Linear> present = new LinkedHashMap<>();

  /** The robots that are at a node but may not leave yet. */
  private final Map<Node, Linear> dwelling = new LinkedHashMap<>();

  private final Map<Node, Passage> stays = new HashMap<>();
  private final List<Passage> passages = new ArrayList<>();

  CapabilityFlow(Model model, CapabilityClass robotClass, FlowNetwork network) {
    this.robotClass = robotClass;
    this.network = network;
    network.arcs().keySet().forEach(node -> present.put(node, new Linear()));
    network.starts().forEach(start -> at(start).plus(1));
    network.arcs().forEach((node, arcs) -> conserve(model, node, arcs));
  }

  private void conserve(Model model, Node node, List<Arc> arcs) {
    Linear remaining = new Linear().plus(1, at(node));
    for (Arc arc : arcs) {
      Variable robots = model.integer(0, robotClass.members().size());
      Passage passage = new Passage(node, arc, robots);
      passages.add(passage);
      if (arc.isStay()) {
        stays.put(node, passage);
      }
      at(arc.to()).plus(1, robots);
      remaining.plus(-1, robots);
      for (int tick = arc.arrival(); tick < arc.to().tick(); tick++) {
        dwelling
            .computeIfAbsent(new Node(arc.to().vertex(), tick), key -> new Linear())
            .plus(1, robots);
      }
    }
    if (stays.containsKey(node)) {
      model.exactly(0, remaining);
    } else {
      model.atLeast(0, remaining);
    }
  }

  CapabilityClass robotClass() {
    return robotClass;
  }

  List<Node> starts() {
    return network.starts();
  }

  /** Gives each node with some of the robots at it; together, all of them. */
  void forEachOccupancy(BiConsumer<Node, Linear> action) {
    present.forEach(action);
    dwelling.forEach(action);
  }

  /** In the order of departure. */
  List<Passage> passages() {
    return passages;
  }

  /** The robots that are free at a node; none if it is not in the network. */
  private Linear at(Node node) {
    return present.getOrDefault(node, new Linear());
  }

  /**
   * The robots that are at one of the vertices at the first tick, plus all arrivals up to the last.
   */
  Linear visitors(List<Integer> vertices, int first, int last) {
    Linear visitors = new Linear();
    for (int vertex : vertices) {
      visitors.plus(1, dwelling.getOrDefault(new Node(vertex, last), new Linear()));
      for (int tick = first; tick <= last; tick++) {
        Node node = new Node(vertex, tick);
        visitors.plus(1, at(node));
        Passage stay = stays.get(node);
        if (stay != null && stay.arc().to().tick() <= last) {
          visitors.plus(-1, stay.robots());
        }
      }
    }
    return visitors;
  }

  /** The visitors of all flows who add to a headcount by being there. */
  static Linear supply(List<CapabilityFlow> flows, int headcount, int first, int last) {
    Linear supply = new Linear();
    for (CapabilityFlow flow : flows) {
      CapabilityClass.Effect effect = flow.robotClass().effects().get(headcount);
      if (!effect.countsOnEdges()) {
        supply.plus(1, flow.visitors(effect.vertices(), first, last));
      }
    }
    return supply;
  }

  /** In ticks. */
  Linear travel() {
    Linear travel = new Linear();
    for (Passage passage : passages) {
      travel.plus(
          passage.arc().way().stream().mapToInt(robotClass.roads()::ticks).sum(), passage.robots());
    }
    return travel;
  }

  /** Hands the flow out to the members, first come first served, like the paper's Algorithm 1. */
  void assign(Solution solution, List<Itinerary> itineraries) {
    Map<Node, Deque<Itinerary>> waiting = new HashMap<>();
    Function<Node, Deque<Itinerary>> queue =
        node -> waiting.computeIfAbsent(node, key -> new ArrayDeque<>());
    for (int member = 0; member < robotClass.members().size(); member++) {
      queue
          .apply(network.starts().get(member))
          .add(itineraries.get(robotClass.members().get(member)));
    }
    for (Passage passage : passages) {
      for (int left = solution.intValue(passage.robots()); left > 0; left--) {
        Itinerary itinerary = queue.apply(passage.from()).remove();
        for (Edge edge : passage.arc().way()) {
          itinerary.stayUntil(passage.from().tick());
          itinerary.travel(robotClass.roads(), edge);
        }
        queue.apply(passage.arc().to()).add(itinerary);
      }
    }
  }
}
