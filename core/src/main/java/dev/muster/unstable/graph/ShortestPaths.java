package dev.muster.unstable.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** Dijkstra's algorithm. It can be run again and again at the cost of what each run visits. */
public final class ShortestPaths {
  public static final long UNREACHED = Long.MAX_VALUE;

  private static final int NONE = -1;

  private final Digraph graph;
  private final LongBinaryOperator extend;
  private final long[] distance;
  private final int[] previous;
  private final IntArrayList visited = new IntArrayList();

  /**
   * Takes the length of a path, as a function of its length before its last edge and that label.
   */
  public ShortestPaths(Digraph graph, LongBinaryOperator extend) {
    this.graph = graph;
    this.extend = extend;
    this.distance = new long[graph.size()];
    this.previous = new int[graph.size()];
    Arrays.fill(distance, UNREACHED);
  }

  /** Finds the distances up to a radius, and returns how many edges it looked at. */
  public long search(long radius, int... sources) {
    visited.forEach(node -> distance[node] = UNREACHED);
    visited.clear();
    NodeHeap heap = new NodeHeap();
    for (int source : sources) {
      reach(source, 0, NONE, heap);
    }
    long work = 0;
    while (!heap.isEmpty()) {
      long length = heap.leastKey();
      int node = heap.poll();
      if (length > distance[node]) {
        continue;
      }
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        long longer = extend.applyAsLong(length, graph.label(edge));
        if (longer <= radius && longer < distance[graph.target(edge)]) {
          reach(graph.target(edge), longer, node, heap);
        }
        work++;
      }
    }
    return work;
  }

  private void reach(int node, long length, int from, NodeHeap heap) {
    if (distance[node] == UNREACHED) {
      visited.add(node);
    }
    distance[node] = length;
    previous[node] = from;
    heap.add(length, node);
  }

  public long distance(int node) {
    return distance[node];
  }

  /** The nodes from a source up to, but not including, one that was reached. */
  public List<Integer> pathBefore(int node) {
    List<Integer> path = new ArrayList<>();
    for (int at = previous[node]; at != NONE; at = previous[at]) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }
}
