package dev.muster.unstable.graph;

import dev.muster.unstable.graph.Digraph.EdgeFilter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm without recursion. Linear in
 * the size of the graph.
 */
public final class StrongComponents {
  private static final int OPEN = -1;

  private final Digraph graph;
  private final EdgeFilter filter;
  private final int[] component;
  private int count;

  /** Looks only at the edges that the filter keeps. */
  public StrongComponents(Digraph graph, EdgeFilter filter) {
    this.graph = graph;
    this.filter = filter;
    this.component = new int[graph.size()];
    Arrays.fill(component, OPEN);
    Search search = new Search();
    for (int root = 0; root < graph.size(); root++) {
      if (component[root] == OPEN) {
        search.from(root);
      }
    }
  }

  public int count() {
    return count;
  }

  public int of(int node) {
    return component[node];
  }

  /** Whether the edge is kept and lies on a cycle of kept edges. */
  public boolean isInner(int source, int edge) {
    return component[source] == component[graph.target(edge)] && filter.keeps(source, edge);
  }

  /**
   * The components in which one cycle can collect all the given marks.
   *
   * @param marksOf the marks, as bits, of an edge with a given label
   */
  public BitSet collecting(long allMarks, IntToLongFunction marksOf) {
    long[] marks = new long[count];
    BitSet found = new BitSet();
    for (int node = 0; node < graph.size(); node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        if (isInner(node, edge)) {
          marks[component[node]] |= marksOf.applyAsLong(graph.label(edge));
          if ((marks[component[node]] & allMarks) == allMarks) {
            found.set(component[node]);
            break;
          }
        }
      }
    }
    return found;
  }

  /** The edges of a short cycle that collects the marks, from a node in a component that can. */
  public List<Integer> cycleThrough(int node, long allMarks, IntToLongFunction marksOf) {
    List<Integer> cycle = new ArrayList<>();
    int end = node;
    long collected = 0;
    while (cycle.isEmpty() || end != node || (allMarks & ~collected) != 0) {
      long missing = allMarks & ~collected;
      IntPredicate isGoal =
          missing == 0
              ? edge -> graph.target(edge) == node
              : edge -> (marksOf.applyAsLong(graph.label(edge)) & missing) != 0;
      for (int edge : innerPath(end, isGoal)) {
        cycle.add(edge);
        collected |= marksOf.applyAsLong(graph.label(edge));
        end = graph.target(edge);
      }
    }
    return cycle;
  }

  private Deque<Integer> innerPath(int start, IntPredicate isLastEdge) {
    int[] previous = new int[graph.size()];
    int[] edgeInto = new int[graph.size()];
    Arrays.fill(previous, OPEN);
    IntArrayList queue = IntArrayList.of(start);
    for (int head = 0; ; head++) {
      int node = queue.getInt(head);
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        if (isInner(node, edge) && isLastEdge.test(edge)) {
          Deque<Integer> path = new ArrayDeque<>(List.of(edge));
          for (int at = node; at != start; at = previous[at]) {
            path.push(edgeInto[at]);
          }
          return path;
        }
        if (isInner(node, edge) && previous[graph.target(edge)] == OPEN) {
          previous[graph.target(edge)] = node;
          edgeInto[graph.target(edge)] = edge;
          queue.add(graph.target(edge));
        }
      }
    }
  }

  private final class Search {
    private final int[] order = new int[graph.size()];
    private final int[] lowest = new int[graph.size()];
    private final int[] nextEdge = new int[graph.size()];
    private final IntArrayList path = new IntArrayList();
    private final IntArrayList open = new IntArrayList();
    private int visited;

    void from(int root) {
      enter(root);
      while (!path.isEmpty()) {
        int node = path.topInt();
        if (nextEdge[node] == graph.endEdge(node)) {
          leave(node);
          continue;
        }
        int edge = nextEdge[node]++;
        int target = graph.target(edge);
        if (component[target] == OPEN && filter.keeps(node, edge)) {
          if (order[target] == 0) {
            enter(target);
          } else {
            lowest[node] = Math.min(lowest[node], order[target]);
          }
        }
      }
    }

    private void enter(int node) {
      order[node] = ++visited;
      lowest[node] = visited;
      nextEdge[node] = graph.firstEdge(node);
      path.push(node);
      open.push(node);
    }

    private void leave(int node) {
      path.popInt();
      if (lowest[node] < order[node]) {
        lowest[path.topInt()] = Math.min(lowest[path.topInt()], lowest[node]);
        return;
      }
      while (component[node] == OPEN) {
        component[open.popInt()] = count;
      }
      count++;
    }
  }
}
