package dev.muster.planner.internal.optimal;

import dev.muster.error.LimitException;
import dev.muster.planning.Deadline;
import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.Digraph.EdgeFilter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The least gap between tasks that an accepting cycle can keep: the cost of the optimal run of
 * Smith, Tůmová, Belta and Rus. Their algorithm joins all pairs of tasks by shortest paths, in
 * cubic time. This one bisects on the gap, and tests a gap by forward and backward sweeps: an edge
 * lies on a cycle through a task exactly if the time since a task reachable from it, the edge's own
 * time and the time to a task that leads back to it add up to no more than the gap. A test takes a
 * few sweeps as a rule, and one for each task at worst.
 *
 * @param parts the product without what no such cycle uses. Each task in them is on such a cycle.
 */
record LeastGap(long ticks, List<TaskGraph> parts) {
  /** Empty if no accepting cycle has a task. */
  static Optional<LeastGap> of(TaskGraph product, Deadline deadline) {
    List<TaskGraph> parts = product.acceptingParts(EdgeFilter.ALL);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    long tooShort = 0;
    long enough = TaskGraph.UNREACHED;
    while (tooShort + 1 < enough) {
      long gap = Math.min(2 * tooShort + 1, (tooShort + enough) / 2);
      List<TaskGraph> keeping = partsKeeping(gap, parts, deadline);
      if (keeping.isEmpty()) {
        tooShort = gap;
      } else {
        enough = gap;
        parts = keeping;
      }
    }
    if (enough == TaskGraph.UNREACHED) {
      throw new LimitException(
          "The time between tasks is too long to count. Set a coarser planner.resolution.");
    }
    return Optional.of(new LeastGap(enough, parts));
  }

  private static List<TaskGraph> partsKeeping(long gap, List<TaskGraph> parts, Deadline deadline) {
    List<TaskGraph> keeping = new ArrayList<>();
    Deque<TaskGraph> open = new ArrayDeque<>(parts);
    while (!open.isEmpty()) {
      TaskGraph next = open.pop();
      for (TaskGraph part : next.acceptingParts(new Sweeps(next, next.tasks(), gap))) {
        deadline.check();
        Sweeps pivot = new Sweeps(part, new int[] {part.tasks()[0]}, gap);
        keeping.addAll(part.acceptingParts(pivot));
        if (!Arrays.stream(part.tasks()).allMatch(pivot::joinsTask)) {
          part.acceptingParts((source, edge) -> !pivot.joinsTask(source)).forEach(open::push);
        }
      }
    }
    return keeping;
  }

  /** Keeps the edges of the walks that lead from the given tasks to them, within the gap. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Sweeps(TaskGraph graph, long gap, long[] since, long[] until)
      implements EdgeFilter {
    Sweeps(TaskGraph graph, int[] tasks, long gap) {
      this(
          graph,
          gap,
          graph.timesSinceTask(graph.forward(), tasks, gap),
          graph.timesSinceTask(graph.backward(), tasks, gap));
    }

    @Override
    public boolean keeps(int source, int edge) {
      Digraph edges = graph.forward();
      return since[source] + graph.ticks(edges.label(edge)) + until[edges.target(edge)] <= gap;
    }

    boolean joinsTask(int node) {
      return since[node] == 0 && until[node] == 0;
    }
  }
}
