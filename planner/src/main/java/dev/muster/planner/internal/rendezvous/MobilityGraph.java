package dev.muster.planner.internal.rendezvous;

import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Words;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A scenario's world as a connected, undirected graph, with a robot to be put on each road. */
record MobilityGraph(Graph world, List<Road> roads) {
  private static final int VERTICES_NAMED = 6;

  /** The quickest edge in each direction between two vertices. */
  record Road(Edge out, Edge back) {}

  private record Ends(int from, int to) {}

  /** Refuses a world in which robots on edges cannot all stay in touch. */
  static MobilityGraph of(Scenario scenario) {
    if (!(scenario.sharedWorld().orElse(null) instanceof Graph world)) {
      throw scenario.error(
          "world", "the rendezvous planner needs a graph", "Give world its vertices and edges.");
    }
    Map<Ends, Edge> quickest = new LinkedHashMap<>();
    for (Edge edge : world.edges()) {
      if (edge.from() != edge.to()) {
        quickest.merge(
            new Ends(edge.from(), edge.to()), edge, (a, b) -> b.time() < a.time() ? b : a);
      }
    }
    List<Road> roads = new ArrayList<>();
    Set<Ends> taken = new HashSet<>();
    for (Edge edge : quickest.values()) {
      Edge back = quickest.get(new Ends(edge.to(), edge.from()));
      if (back == null) {
        throw scenario.error(
            "world.edges",
            "the edge from "
                + Words.quote(world.vertices().get(edge.from()).name())
                + " to "
                + Words.quote(world.vertices().get(edge.to()).name())
                + " has no way back",
            "Robots shuttle along their edges. Add the other direction, or set directed: false.");
      }
      if (taken.add(new Ends(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to())))) {
        roads.add(new Road(edge, back));
      }
    }
    if (roads.isEmpty()) {
      throw scenario.error(
          "world", "the graph has no edge, and so no robot", "Join its vertices with edges.");
    }
    requireConnected(scenario, world);
    return new MobilityGraph(world, roads);
  }

  private static void requireConnected(Scenario scenario, Graph world) {
    boolean[] seen = new boolean[world.vertices().size()];
    List<String> components = new ArrayList<>();
    for (int first = 0; first < seen.length; first++) {
      if (!seen[first]) {
        components.add(describe(world, component(world, first, seen)));
      }
    }
    if (components.size() > 1) {
      throw scenario.error(
          "world",
          "the graph falls into "
              + Words.count(components.size(), "part")
              + ": "
              + Words.all(components),
          "No message can pass from one part to another. Join them with edges.");
    }
  }

  private static IntList component(Graph world, int first, boolean[] seen) {
    IntList found = new IntArrayList(new int[] {first});
    seen[first] = true;
    for (int i = 0; i < found.size(); i++) {
      for (Edge edge : world.moves(found.getInt(i))) {
        if (!seen[edge.to()]) {
          seen[edge.to()] = true;
          found.add(edge.to());
        }
      }
    }
    return found;
  }

  private static String describe(Graph world, IntList component) {
    int more = component.size() - VERTICES_NAMED;
    return component
        .intStream()
        .sorted()
        .limit(VERTICES_NAMED)
        .mapToObj(vertex -> world.vertices().get(vertex).name())
        .collect(Collectors.joining(", ", "{", more > 0 ? " and " + more + " more}" : "}"));
  }

  String name(int vertex) {
    return world.vertices().get(vertex).name();
  }
}
