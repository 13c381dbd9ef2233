package dev.muster.planner.internal.verify;

import static java.util.Objects.requireNonNull;

import dev.muster.internal.logic.Lasso;
import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.planner.internal.graph.Digraph;
import dev.muster.planner.internal.graph.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The waits of a plan, or some of them. Leaving waits out only ever adds executions. */
final class WaitRule implements Rule {
  private record Need(int other, int offset) {}

  private final int prefix;
  private final int[] members;

  /** By member and step. */
  private final Need[][][] needs;

  private final Lasso[] routes;

  private WaitRule(int prefix, int[] members, Need[][][] needs) {
    this.prefix = prefix;
    this.members = members;
    this.needs = needs;
    routes =
        Arrays.stream(needs).map(steps -> new Lasso(prefix, steps.length)).toArray(Lasso[]::new);
  }

  /** The waits of these robots for each other. */
  static WaitRule among(Plan plan, int[] members) {
    Map<String, Integer> positions = new HashMap<>();
    Arrays.stream(members)
        .forEach(robot -> positions.put(plan.routes().get(robot).robot(), positions.size()));
    Function<Step, Need[]> needsOf =
        step ->
            step.waits().stream()
                .filter(wait -> positions.containsKey(wait.robot()))
                .map(wait -> new Need(requireNonNull(positions.get(wait.robot())), wait.offset()))
                .toArray(Need[]::new);
    Need[][][] needs = new Need[members.length][][];
    Arrays.setAll(
        needs,
        member ->
            plan.routes().get(members[member]).steps().stream()
                .map(needsOf)
                .toArray(Need[][]::new));
    return new WaitRule(plan.prefix(), members, needs);
  }

  /** These robots running free. */
  static WaitRule none(Plan plan, int[] members) {
    Need[][][] needs = new Need[members.length][plan.prefix() + 1][0];
    return new WaitRule(plan.prefix(), members, needs);
  }

  /** The members that cannot commit at these counters, even if all others that can do so. */
  IntStream stuck(int[] counters) {
    boolean[] moving = new boolean[members.length];
    Arrays.fill(moving, true);
    restrict(counters, moving);
    return IntStream.range(0, members.length).filter(member -> !moving[member]);
  }

  /** Drops the waits that in every lap tie one pack to another, which may run ahead without end. */
  WaitRule withinPacks() {
    StrongComponents packs = components();
    Need[][][] kept = new Need[members.length][][];
    for (int member = 0; member < members.length; member++) {
      int pack = packs.of(member);
      kept[member] = needs[member].clone();
      for (int step = prefix; step < kept[member].length; step++) {
        kept[member][step] =
            Arrays.stream(kept[member][step])
                .filter(need -> packs.of(need.other()) == pack)
                .toArray(Need[]::new);
      }
    }
    return new WaitRule(prefix, members, kept);
  }

  @Override
  public int[] members() {
    return members;
  }

  @Override
  public void restrict(int[] counters, boolean[] moving) {
    for (boolean changed = true; changed; ) {
      changed = false;
      // Backwards, since generated rings of waits point at the next robot.
      for (int member = members.length - 1; member >= 0; member--) {
        if (moving[member] && !mayCommit(member, counters, moving)) {
          moving[member] = false;
          changed = true;
        }
      }
    }
  }

  @Override
  public List<int[]> packs() {
    StrongComponents components = components();
    SortedMap<Integer, IntList> packs = new TreeMap<>();
    for (int member = 0; member < members.length; member++) {
      packs.computeIfAbsent(components.of(member), key -> new IntArrayList()).add(member);
    }
    return packs.values().stream().map(IntList::toIntArray).toList();
  }

  @Override
  public int steadyFrom() {
    long furthest =
        Arrays.stream(needs)
            .flatMap(steps -> Arrays.stream(steps, 0, prefix))
            .flatMap(Arrays::stream)
            .mapToLong(Need::offset)
            .reduce(0, Math::max);
    return (int) Math.min(Integer.MAX_VALUE / 2, prefix + furthest);
  }

  private boolean mayCommit(int member, int[] counters, boolean[] moving) {
    long counter = counters[member] + 1L;
    for (Need need : needs[member][routes[member].positionOf(counter)]) {
      if (counters[need.other()] + (moving[need.other()] ? 1 : 0) < counter + need.offset()) {
        return false;
      }
    }
    return true;
  }

  private StrongComponents components() {
    Digraph.Builder graph = new Digraph.Builder();
    for (Need[][] steps : needs) {
      Arrays.stream(steps, prefix, steps.length)
          .flatMap(Arrays::stream)
          .forEach(need -> graph.addEdge(need.other(), 0));
      graph.finishNode();
    }
    return new StrongComponents(graph.build(members.length), Digraph.EdgeFilter.ALL);
  }
}
