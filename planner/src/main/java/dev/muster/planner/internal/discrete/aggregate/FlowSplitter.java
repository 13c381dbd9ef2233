package dev.muster.planner.internal.discrete.aggregate;

import dev.muster.planner.internal.solver.Solution;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Splits a solved flow into a lasso for each robot. A lap restores the number of robots at each
 * vertex but may permute them, so a robot's own cycle can take several laps. To keep cycles short,
 * all those of one lap are taken out first, then those of up to two, four and so on, each found by
 * breadth-first search among the moves that still carry robots.
 */
final class FlowSplitter {
  private record Node(int step, int vertex) {}

  private final Lasso lasso;

  /** For each node, the vertices to which robots are still to go, and how many to each. */
  private final Map<Node, SortedMap<Integer, Integer>> unassigned = new HashMap<>();

  /** For each vertex, a cycle for each robot that is there when the loop starts. */
  private final Map<Integer, Deque<List<Integer>>> cycles = new HashMap<>();

  FlowSplitter(ClassFlow flow, Solution solution, Lasso lasso) {

    this.lasso = lasso;
    for (int step = 0; step < lasso.length(); step++) {
      for (ClassFlow.Arc arc : flow.arcs(step)) {
        int amount = solution.intValue(arc.robots());
        if (amount > 0) {
          onward(new Node(step, arc.from())).put(arc.to(), amount);
        }
      }
    }
    int vertices = flow.world().size();
    for (long laps = 1; laps < 2L * vertices; laps *= 2) {
      for (int vertex = 0; vertex < vertices; vertex++) {
        takeCycles(new Node(lasso.prefix(), vertex), laps * lasso.cycleLength());
      }
    }
  }

  /** The path of one more robot from its start. */
  int[] takePath(int start) {
    List<Integer> path = new ArrayList<>();
    int vertex = start;
    for (int step = 0; step < lasso.prefix(); step++) {
      path.add(vertex);
      Node node = new Node(step, vertex);
      vertex = onward(node).firstKey();
      take(node, vertex, 1);
    }
    path.addAll(cyclesFrom(vertex).remove());
    return path.stream().mapToInt(Integer::intValue).toArray();
  }

  private void takeCycles(Node origin, long longest) {
    for (List<Node> cycle = shortestCycle(origin, longest);
        !cycle.isEmpty();
        cycle = shortestCycle(origin, longest)) {
      List<Integer> vertices = new ArrayList<>(cycle.stream().map(Node::vertex).toList());
      int amount = Integer.MAX_VALUE;
      for (int i = 0; i < cycle.size(); i++) {
        amount =
            Math.min(
                amount, onward(cycle.get(i)).getOrDefault(vertices.get((i + 1) % cycle.size()), 0));
      }
      for (int i = 0; i < cycle.size(); i++) {
        take(cycle.get(i), vertices.get((i + 1) % cycle.size()), amount);
      }
      // Robots follow each other round the cycle, one lap apart.
      for (int lap = 0; lap < cycle.size() / lasso.cycleLength(); lap++) {
        cyclesFrom(vertices.get(0)).addAll(Collections.nCopies(amount, List.copyOf(vertices)));
        Collections.rotate(vertices, -lasso.cycleLength());
      }
    }
  }

  /** Empty if there is none within that many steps. */
  private List<Node> shortestCycle(Node origin, long longest) {
    Map<Node, Node> cameFrom = new HashMap<>();
    List<Node> frontier = List.of(origin);
    for (long steps = 0;
        steps < longest && !frontier.isEmpty() && !cameFrom.containsKey(origin);
        steps++) {
      List<Node> next = new ArrayList<>();
      for (Node node : frontier) {
        for (int vertex : onward(node).keySet()) {
          Node successor = new Node(lasso.next(node.step()), vertex);
          if (cameFrom.putIfAbsent(successor, node) == null) {
            next.add(successor);
          }
        }
      }
      frontier = next;
    }
    List<Node> cycle = new ArrayList<>();
    for (Node node = cameFrom.remove(origin); node != null; node = cameFrom.get(node)) {
      cycle.add(node);
    }
    Collections.reverse(cycle);
    return cycle;
  }

  private void take(Node node, int to, int amount) {
    onward(node).merge(to, -amount, Integer::sum);
    onward(node).remove(to, 0);
  }

  private SortedMap<Integer, Integer> onward(Node node) {
    return unassigned.computeIfAbsent(node, added -> new TreeMap<>());
  }

  private Deque<List<Integer>> cyclesFrom(int vertex) {
    return cycles.computeIfAbsent(vertex, added -> new ArrayDeque<>());
  }
}
