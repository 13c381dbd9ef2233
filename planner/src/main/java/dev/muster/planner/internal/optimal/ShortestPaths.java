package dev.muster.planner.internal.optimal;

import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.NodeHeap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Dijkstra's algorithm. It can be run again and again at the cost of what each run visits. */
final class ShortestPaths {
  private static final int NONE = -1;

  private final TaskGraph graph;
  private final Digraph direction;
  private final long[] distance;
  private final int[] previous;
  private final IntArrayList visited = new IntArrayList();

  ShortestPaths(TaskGraph graph, Digraph direction) {
    this.graph = graph;
    this.direction = direction;
    this.distance = new long[graph.size()];
    this.previous = new int[graph.size()];
    Arrays.fill(distance, TaskGraph.UNREACHED);
  }

  /** Finds the distances up to a radius, and returns how many edges it looked at. */
  long search(int[] sources, long radius) {
    visited.forEach(node -> distance[node] = TaskGraph.UNREACHED);
    visited.clear();
    NodeHeap heap = new NodeHeap();
    for (int source : sources) {
      reach(source, 0, NONE, heap);
    }
    long work = 0;
    while (!heap.isEmpty()) {
      long time = heap.leastKey();
      int node = heap.poll();
      if (time > distance[node]) {
        continue;
      }
      for (int edge = direction.firstEdge(node); edge < direction.endEdge(node); edge++) {
        long later = time + graph.ticks(direction.label(edge));
        if (later <= radius && later < distance[direction.target(edge)]) {
          reach(direction.target(edge), later, node, heap);
        }
        work++;
      }
    }
    return work;
  }

  private void reach(int node, long time, int from, NodeHeap heap) {
    if (distance[node] == TaskGraph.UNREACHED) {
      visited.add(node);
    }
    distance[node] = time;
    previous[node] = from;
    heap.add(time, node);
  }

  long distance(int node) {
    return distance[node];
  }

  /** The nodes from a source up to, but not including, one that was reached. */
  List<Integer> pathBefore(int node) {
    List<Integer> path = new ArrayList<>();
    for (int at = previous[node]; at != NONE; at = previous[at]) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }
}
