package dev.muster.planner.internal.optimal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.planning.Deadline;
import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.ShortestPaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Against a plain search of nodes paired with the time since a task and the marks. */
class LeastGapTest {
  private static final int NODES = 9;
  private static final int MARKS = 3;
  private static final int NEVER = 1_000;
  private static final int LARGEST_GAP = 60;

  @Test
  void gapAndCycleAreTheLeastOnRandomGraphs() {
    Random random = new Random(8);
    int solvable = 0;
    for (int round = 0; round < 400; round++) {
      TaskGraph graph = randomGraph(random);
      Optional<LeastGap> least = LeastGap.of(graph, Deadline.after(60));
      if (least.isEmpty()) {
        assertThat(shortestCycle(graph, LARGEST_GAP)).isEqualTo(NEVER);
        continue;
      }
      solvable++;
      ShortestPaths fromAnywhere = graph.paths(graph.forward());
      fromAnywhere.search(0, IntStream.range(0, NODES).toArray());
      ShortestCycle shortest = new ShortestCycle(least.get(), fromAnywhere, Deadline.after(60));
      assertThat(shortestCycle(graph, least.get().ticks() - 1)).isEqualTo(NEVER);
      assertThat(shortestCycle(graph, least.get().ticks())).isEqualTo(shortest.cycle().ticks());
    }
    assertThat(solvable).isBetween(100, 390);
  }

  private static TaskGraph randomGraph(Random random) {
    Digraph.Builder edges = new Digraph.Builder();
    List<TaskGraph.Passage> passages = new ArrayList<>();
    BitSet tasks = new BitSet();
    for (int node = 0; node < NODES; node++) {
      for (int edge = random.nextInt(3); edge >= 0; edge--) {
        edges.addEdge(random.nextInt(NODES), passages.size());
        passages.add(
            new TaskGraph.Passage(1 + random.nextInt(4), Math.max(0, random.nextInt(7) - MARKS)));
      }
      edges.finishNode();
      tasks.set(node, random.nextInt(5) < 2);
    }
    return new TaskGraph(
        edges.build(NODES), passages, MARKS, tasks, IntStream.range(0, NODES).toArray());
  }

  private record State(int node, long since, long marks) {}

  private static long shortestCycle(TaskGraph graph, long gap) {
    long shortest = NEVER;
    for (int anchor : graph.tasks()) {
      Map<State, Long> times = new HashMap<>(Map.of(new State(anchor, 0, 0), 0L));
      Deque<State> open = new ArrayDeque<>(times.keySet());
      while (!open.isEmpty()) {
        State from = open.remove();
        Digraph edges = graph.forward();
        for (int edge = edges.firstEdge(from.node()); edge < edges.endEdge(from.node()); edge++) {
          int node = edges.target(edge);
          long step = graph.ticks(edges.label(edge));
          long marks = from.marks() | graph.marks(edges.label(edge));
          State to = new State(node, graph.isTask(node) ? 0 : from.since() + step, marks);
          if (from.since() + step <= gap
              && times.get(from) + step < times.getOrDefault(to, (long) NEVER)) {
            times.put(to, times.get(from) + step);
            open.add(to);
          }
        }
      }
      shortest = Math.min(shortest, times.getOrDefault(new State(anchor, 0, MARKS), (long) NEVER));
    }
    return shortest;
  }
}
