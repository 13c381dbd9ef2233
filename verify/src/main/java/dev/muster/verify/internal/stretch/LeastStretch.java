package dev.muster.verify.internal.stretch;

import dev.muster.error.LimitException;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.StrongComponents;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.text.Words;
import dev.muster.verify.internal.synthesis.Ordering;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the earliest {@link Stretch} that keeps some headways. They are difference constraints on
 * the steps of the commits, so the least solution is one of longest paths, and has the fewest stays
 * for every robot at once. An edge into the next lap is shorter by the new cycle's length. That
 * starts as the given one, and is raised to what a cycle of edges demands until none demands more.
 */
final class LeastStretch {
  /** Whether a robot can stay before it goes on from a local counter. */
  interface StayRule {
    boolean allows(int robot, int counter);
  }

  private static final int NONE = -1;

  private final int rows;

  /** One step longer in its prefix than the plan, so that even a pure loop may start late. */
  private final Lasso counters;

  // An edge asks for: step of head >= step of tail + gap - laps * cycle.
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList gaps = new IntArrayList();
  private final IntArrayList laps = new IntArrayList();
  private final Digraph incoming;
  private final boolean leadsBack;

  private final long[] steps;
  private final int[] raisedBy;
  private long cycle;

  /** The rows are the robots and then the clocks. */
  LeastStretch(TeamTimeline timeline, int rows, StayRule stays, List<Headway> headways) {
    this.rows = rows;
    counters = new Lasso(timeline.prefix() + 1, timeline.length() + 1);
    cycle = timeline.cycle();
    steps = new long[Math.multiplyExact(rows, counters.length())];
    raisedBy = new int[steps.length];
    boolean mustMove = false;
    for (int row = 0; row < rows; row++) {
      for (int counter = 0; counter < counters.length(); counter++) {
        addEdge(row, counter, row, counter + 1, 1);
        if (!stays.allows(row, counter)) {
          addEdge(row, counter + 1, row, counter, -1);
          mustMove = true;
        }
      }
    }
    leadsBack = mustMove;
    for (int row = 1; row < rows && leadsBack; row++) {
      // All start together, so a start that is pushed back closes a cycle of edges.
      addEdge(0, 0, row, 0, 0);
      addEdge(row, 0, 0, 0, 0);
    }
    headways.forEach(this::addEdge);
    incoming = Digraph.ofEdges(steps.length, heads.elements(), tails.elements(), heads.size());
  }

  private void addEdge(Headway headway) {
    Ordering ordering = headway.ordering();
    int shift = 0;
    while (ordering.repeats() && ordering.otherCounter() + shift < counters.prefix()) {
      shift += counters.cycleLength();
    }
    addEdge(
        ordering.other(),
        ordering.otherCounter() + shift,
        ordering.robot(),
        ordering.counter() + shift,
        headway.steps());
  }

  private void addEdge(int fromRow, int from, int toRow, int to, int gap) {
    int tail = counters.positionOf(from);
    int head = counters.positionOf(to);
    tails.add(tail * rows + fromRow);
    heads.add(head * rows + toRow);
    gaps.add(gap);
    laps.add(((to - head) - (from - tail)) / counters.cycleLength());
  }

  /** Throws a {@link LimitException} if the result has more than so many steps for each robot. */
  Stretch solve(long mostSteps, Runnable checkDeadline) {
    StrongComponents components =
        new StrongComponents(incoming, (head, edge) -> leadsOn(incoming.label(edge)));
    Optional<Stretch> ring = firstRing(components);
    if (ring.isPresent()) {
      return ring.get();
    }
    int[] order = IntStream.range(0, steps.length).toArray();
    IntArrays.radixSortIndirect(order, IntStream.of(order).map(components::of).toArray(), true);
    restart();
    while (relaxAll(order)) {
      checkDeadline.run();
      long demanded = cycle;
      for (IntList edges : cyclesOfRaises()) {
        long length = edges.intStream().mapToLong(gaps::getInt).sum();
        long turns = edges.intStream().mapToLong(laps::getInt).sum();
        if (turns <= 0) {
          return nowhereToStay(edges);
        }
        demanded = Math.max(demanded, (length + turns - 1) / turns);
      }
      if (demanded > cycle) {
        cycle = demanded;
        restart();
      }
    }
    long lastStart =
        LongStream.of(steps).skip((long) counters.prefix() * rows).limit(rows).max().orElseThrow();
    if (lastStart + cycle > mostSteps) {
      throw new LimitException(
          "The stretched routes would have "
              + Words.count(lastStart + cycle, "step")
              + " each, which is too many. Try a smaller tau.");
    }
    return new Stretch.Found(
        counters,
        (int) cycle,
        IntArrayList.toList(LongStream.of(steps).mapToInt(Math::toIntExact)));
  }

  /** Whether lockstep gets to the edge's head no sooner than to its tail, and in the same lap. */
  private boolean leadsOn(int edge) {
    return laps.getInt(edge) == 0 && gaps.getInt(edge) >= 0;
  }

  private Optional<Stretch> firstRing(StrongComponents components) {
    BitSet rings = new BitSet();
    int first = NONE;
    for (int edge = 0; edge < heads.size(); edge++) {
      int head = heads.getInt(edge);
      if (leadsOn(edge)
          && gaps.getInt(edge) > 0
          && components.of(head) == components.of(tails.getInt(edge))) {
        rings.set(components.of(head));
        first = first == NONE ? head : Math.min(first, head);
      }
    }
    if (first == NONE) {
      return Optional.empty();
    }
    int counter = first / rows;
    int ring = components.of(first);
    List<Integer> robots =
        IntStream.range(0, rows)
            .filter(row -> components.of(counter * rows + row) == ring)
            .boxed()
            .toList();
    return Optional.of(new Stretch.Ring(robots, counter, rings.cardinality()));
  }

  private Stretch nowhereToStay(IntList edges) {
    int[] forced =
        edges.intStream().filter(edge -> gaps.getInt(edge) < 0).map(heads::getInt).toArray();
    return new Stretch.NowhereToStay(
        IntStream.of(forced).map(node -> node % rows).distinct().sorted().boxed().toList(),
        IntStream.of(forced).min().orElseThrow() / rows);
  }

  private void restart() {
    Arrays.fill(steps, Long.MIN_VALUE / 2);
    Arrays.fill(steps, 0, rows, 0);
    Arrays.fill(raisedBy, NONE);
  }

  /** One pass carries every delay through a whole lap. Says whether any step rose. */
  private boolean relaxAll(int[] order) {
    boolean rose = false;
    for (int node : order) {
      rose |= relax(node);
    }
    for (int index = order.length - 1; index >= 0 && leadsBack; index--) {
      rose |= relax(order[index]);
    }
    return rose;
  }

  private boolean relax(int node) {
    long before = steps[node];
    for (int place = incoming.firstEdge(node); place < incoming.endEdge(node); place++) {
      int edge = incoming.label(place);
      long least = steps[incoming.target(place)] + gaps.getInt(edge) - laps.getInt(edge) * cycle;
      if (least > steps[node]) {
        steps[node] = least;
        raisedBy[node] = edge;
      }
    }
    return steps[node] > before;
  }

  /** The cycles among the edges that last raised each step. Each would raise them without end. */
  private List<IntList> cyclesOfRaises() {
    List<IntList> cycles = new ArrayList<>();
    int[] walks = new int[steps.length];
    for (int start = 0; start < steps.length; start++) {
      int node = start;
      while (walks[node] == 0 && raisedBy[node] != NONE) {
        walks[node] = start + 1;
        node = tails.getInt(raisedBy[node]);
      }
      if (walks[node] == start + 1) {
        IntList edges = new IntArrayList();
        for (int at = node; edges.isEmpty() || at != node; at = tails.getInt(raisedBy[at])) {
          edges.add(raisedBy[at]);
        }
        cycles.add(edges);
      }
    }
    return cycles;
  }
}
