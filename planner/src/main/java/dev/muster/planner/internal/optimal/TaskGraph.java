package dev.muster.planner.internal.optimal;

import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.Digraph.EdgeFilter;
import dev.muster.unstable.graph.NodeHeap;
import dev.muster.unstable.graph.ShortestPaths;
import dev.muster.unstable.graph.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The product of team system and automaton, or a part of it. Edges take time and carry acceptance
 * marks; at some nodes the task to be repeated is done.
 */
final class TaskGraph {
  static final long UNREACHED = Long.MAX_VALUE / 4;

  /** What an edge's label stands for. */
  record Passage(long ticks, long marks) {}

  private final Digraph forward;
  private final List<Passage> passages;
  private final long allMarks;
  private final BitSet tasks;
  private final int[] origins;
  private @Nullable Digraph backward;

  /** The origins are the nodes' numbers in the whole product. */
  TaskGraph(Digraph forward, List<Passage> passages, long allMarks, BitSet tasks, int[] origins) {
    this.forward = forward;
    this.passages = passages;
    this.allMarks = allMarks;
    this.tasks = tasks;
    this.origins = origins;
  }

  int size() {
    return forward.size();
  }

  Digraph forward() {
    return forward;
  }

  Digraph backward() {
    if (backward == null) {
      backward = forward.reversed();
    }
    return backward;
  }

  long ticks(int label) {
    return passages.get(label).ticks();
  }

  ShortestPaths paths(Digraph direction) {
    return new ShortestPaths(direction, (time, label) -> time + ticks((int) label));
  }

  long marks(int label) {
    return passages.get(label).marks();
  }

  long allMarks() {
    return allMarks;
  }

  boolean isTask(int node) {
    return tasks.get(node);
  }

  int[] tasks() {
    return tasks.stream().toArray();
  }

  /** A node's number in the whole product. */
  int origin(int node) {
    return origins[node];
  }

  /** The strongly connected parts, under the kept edges, that have every mark and a task. */
  List<TaskGraph> acceptingParts(EdgeFilter filter) {
    StrongComponents components = new StrongComponents(forward, filter);
    BitSet wanted = new BitSet();
    tasks.stream().forEach(task -> wanted.set(components.of(task)));
    wanted.and(components.collecting(allMarks, this::marks));
    Map<Integer, IntArrayList> members = new LinkedHashMap<>();
    int[] renumbered = new int[size()];
    for (int node = 0; node < size(); node++) {
      if (wanted.get(components.of(node))) {
        IntArrayList part = members.computeIfAbsent(components.of(node), c -> new IntArrayList());
        renumbered[node] = part.size();
        part.add(node);
      }
    }
    return members.values().stream()
        .map(part -> copy(part.toIntArray(), renumbered, components::isInner))
        .toList();
  }

  private TaskGraph copy(int[] nodes, int[] renumbered, EdgeFilter filter) {
    Digraph.Builder part = new Digraph.Builder();
    BitSet partTasks = new BitSet();
    for (int node : nodes) {
      for (int edge = forward.firstEdge(node); edge < forward.endEdge(node); edge++) {
        if (filter.keeps(node, edge)) {
          part.addEdge(renumbered[forward.target(edge)], forward.label(edge));
        }
      }
      part.finishNode();
      partTasks.set(renumbered[node], isTask(node));
    }
    int[] partOrigins = Arrays.stream(nodes).map(this::origin).toArray();
    return new TaskGraph(part.build(nodes.length), passages, allMarks, partTasks, partOrigins);
  }

  /**
   * For each node, the least time since the last task on a walk from one of the sources that never
   * goes longer than {@code gap} without a task; zero at the tasks so reached. This is Dijkstra's
   * algorithm, except that a task sets the time back and so may have nodes visited again.
   */
  long[] timesSinceTask(Digraph direction, int[] sources, long gap) {
    long[] since = new long[size()];
    Arrays.fill(since, UNREACHED);
    // Tasks wait for the current sweep to end, so that one sweep serves many of them.
    IntArrayList reached = new IntArrayList(sources);
    reached.forEach(source -> since[source] = 0);
    NodeHeap heap = new NodeHeap();
    while (!heap.isEmpty() || !reached.isEmpty()) {
      if (heap.isEmpty()) {
        reached.forEach(task -> heap.add(0, task));
        reached.clear();
      }
      long time = heap.leastKey();
      int node = heap.poll();
      if (time > since[node]) {
        continue;
      }
      for (int edge = direction.firstEdge(node); edge < direction.endEdge(node); edge++) {
        int target = direction.target(edge);
        long later = time + ticks(direction.label(edge));
        if (later <= gap && later < since[target]) {
          if (isTask(target)) {
            since[target] = 0;
            reached.add(target);
          } else {
            since[target] = later;
            heap.add(later, target);
          }
        }
      }
    }
    return since;
  }
}
