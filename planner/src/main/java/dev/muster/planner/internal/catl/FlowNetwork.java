package dev.muster.planner.internal.catl;

import dev.muster.error.LimitException;
import dev.muster.planning.Deadline;
import dev.muster.unstable.text.Numbers;
import dev.muster.world.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The places and times that one class may pass through.
 *
 * @param starts the node of each member
 * @param arcs by the node that they leave, in the order of time. Robots at a node that has no stay
 *     among its arcs may also park there for good.
 */
record FlowNetwork(List<Node> starts, SortedMap<Node, List<Arc>> arcs) {
  /** A vertex at a tick. */
  record Node(int vertex, int tick) implements Comparable<Node> {
    @Override
    public int compareTo(Node other) {
      return tick != other.tick
          ? Integer.compare(tick, other.tick)
          : Integer.compare(vertex, other.vertex);
    }
  }

  /**
   * Leave at once along these edges, if there are any, and wait at their end.
   *
   * @param arrival the tick from which the robot counts there; before that of the node if it dwells
   */
  record Arc(Node to, List<Edge> way, int arrival) {
    Arc(Node to, List<Edge> way) {
      this(to, way, to.tick());
    }

    boolean isStay() {
      return way.isEmpty();
    }
  }

  private static final int MOST_ARCS = 1_000_000;

  /** The nodes that can be reached from the starts. */
  static FlowNetwork explore(
      List<Node> starts, Function<Node, List<Arc>> arcsFrom, Deadline deadline) {
    SortedMap<Node, List<Arc>> arcs = new TreeMap<>();
    Deque<Node> pending = new ArrayDeque<>(starts);
    int size = 0;
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (!arcs.containsKey(node)) {
        deadline.check();
        List<Arc> leaving = arcsFrom.apply(node);
        arcs.put(node, leaving);
        leaving.forEach(arc -> pending.push(arc.to()));
        size += leaving.size();
      }
      if (size > MOST_ARCS) {
        throw new LimitException(
            "The flow model has more than "
                + Numbers.grouped(MOST_ARCS)
                + " moves. Make tick longer, or merge vertices into larger regions.");
      }
    }
    return new FlowNetwork(starts, arcs);
  }

  /**
   * Every move at every tick, as in the paper. One tick past the horizon stands for all later
   * times: robots that are still on an edge finish it, and nobody sets out any more.
   */
  static List<Arc> everyMove(TickGraph roads, int lastTick, Node node) {
    List<Arc> arcs = new ArrayList<>();
    if (node.tick() <= lastTick) {
      arcs.add(new Arc(new Node(node.vertex(), node.tick() + 1), List.of()));
    }
    if (node.tick() < lastTick) {
      for (Edge edge : roads.leaving(node.vertex())) {
        int arrival = Math.min(node.tick() + roads.ticks(edge), lastTick + 1);
        int free = Math.min(arrival + roads.dwellTicks(edge), lastTick + 1);
        arcs.add(new Arc(new Node(edge.to(), free), List.of(edge), arrival));
      }
    }
    return arcs;
  }
}
