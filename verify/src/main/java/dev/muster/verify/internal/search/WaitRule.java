package dev.muster.verify.internal.search;

import dev.muster.plan.Plan;
import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.graph.Digraph;
import dev.muster.unstable.graph.StrongComponents;
import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The waits of a plan, or some of them. Leaving waits out only ever adds executions. */
record WaitRule(Waits waits) implements CommitRule {
  /** These robots running free. */
  static WaitRule none(Plan plan, int[] members) {
    return new WaitRule(Waits.among(plan, members, (waiter, step, awaited) -> false));
  }

  /**
   * The waits among these robots, but for those that in every lap tie one pack to another, which
   * may run ahead without end.
   */
  static WaitRule withinPacks(Plan plan, int[] members) {
    StrongComponents packs = new WaitRule(Waits.among(plan, members)).components();
    return new WaitRule(
        Waits.among(
            plan,
            members,
            (waiter, step, awaited) ->
                step < plan.prefix() || packs.of(waiter) == packs.of(awaited)));
  }

  /** The members that cannot commit at these counters, even if all others that can do so. */
  IntStream stuck(int[] counters) {
    boolean[] moving = new boolean[waits.size()];
    Arrays.fill(moving, true);
    restrict(counters, moving);
    return IntStream.range(0, moving.length).filter(member -> !moving[member]);
  }

  @Override
  public int[] members() {
    return IntStream.range(0, waits.size()).map(waits::robot).toArray();
  }

  @Override
  public void restrict(int[] counters, boolean[] moving) {
    waits.restrictToJointCommit(
        moving, counters, (awaited, waiter) -> counters[awaited] - counters[waiter]);
  }

  @Override
  public List<int[]> packs() {
    StrongComponents components = components();
    SortedMap<Integer, IntList> packs = new TreeMap<>();
    for (int member = 0; member < waits.size(); member++) {
      packs.computeIfAbsent(components.of(member), key -> new IntArrayList()).add(member);
    }
    return packs.values().stream().map(IntList::toIntArray).toList();
  }

  @Override
  public int steadyFrom() {
    int prefix = waits.route(0).prefix();
    long furthest =
        IntStream.range(0, waits.size())
            .flatMap(member -> IntStream.range(waits.first(member, 0), waits.first(member, prefix)))
            .map(waits::offset)
            .reduce(0, Math::max);
    return (int) Math.min(Integer.MAX_VALUE / 2, prefix + furthest);
  }

  private StrongComponents components() {
    Digraph.Builder graph = new Digraph.Builder();
    for (int member = 0; member < waits.size(); member++) {
      Lasso route = waits.route(member);
      IntStream.range(waits.first(member, route.prefix()), waits.first(member, route.length()))
          .forEach(wait -> graph.addEdge(waits.awaited(wait), 0));
      graph.finishNode();
    }
    return new StrongComponents(graph.build(waits.size()), Digraph.EdgeFilter.ALL);
  }
}
