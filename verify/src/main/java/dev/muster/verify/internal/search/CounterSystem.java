package dev.muster.verify.internal.search;

import dev.muster.plan.Plan;
import dev.muster.unstable.automata.Letter;
import dev.muster.unstable.execution.Contributions.Share;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.Lasso;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The transition system of the members' local counters under a rule, reduced for one conjunct.
 * Where repeated letters make no difference, only a step that changes a count is visible. The
 * others are made as early as possible, which loses no execution because no commit ever disables
 * another.
 */
final class CounterSystem {
  private final Conjunct conjunct;
  private final CommitRule rule;
  private final int[] members;
  private final List<int[]> packs;
  private final int[] cycles;
  private final int steadyFrom;

  /**
   * Steps are told apart by the step before, so these routes are one step longer than the plan's.
   */
  private final Lasso[] routes;

  private final boolean[][] visible;
  private final Runnable spend;

  /** The given action is run once for each pass over the members. */
  CounterSystem(Conjunct conjunct, CommitRule rule, Runnable spend) {
    Plan plan = conjunct.counts().plan();
    this.conjunct = conjunct;
    this.rule = rule;
    this.spend = spend;
    members = rule.members();
    packs = rule.packs();
    cycles =
        packs.stream()
            .mapToInt(
                pack ->
                    TeamTimeline.of(
                            plan, Arrays.stream(pack).map(member -> members[member]).toArray())
                        .cycle())
            .toArray();
    steadyFrom = Math.max(plan.prefix(), rule.steadyFrom());
    routes = new Lasso[members.length];
    visible = new boolean[members.length][];
    for (int member = 0; member < members.length; member++) {
      routes[member] =
          new Lasso(plan.prefix() + 1, plan.routes().get(members[member]).steps().size() + 1);
      visible[member] = new boolean[routes[member].length()];
      Arrays.fill(visible[member], !conjunct.ignoresRepeats());
    }
    conjunct.contributions().forEach(counter -> counter.varying().forEach(this::markChanges));
    packs.forEach(this::markProgress);
  }

  int size() {
    return members.length;
  }

  int packCount() {
    return packs.size();
  }

  boolean isVisible(int member, int counter) {
    return visible[member][routes[member].positionOf(counter)];
  }

  /** The letter after a joint commit. */
  Letter letter(int[] cut, boolean[] moved) {
    return conjunct.letter(
        share -> {
          int member = Arrays.binarySearch(members, share.robot());
          return share.holds(cut[member], moved[member]);
        });
  }

  /** One bit for each pack in which a commit makes a visible step. */
  long progress(int[] cut, boolean[] moving) {
    long progress = 0;
    for (int pack = 0; pack < packs.size(); pack++) {
      for (int member : packs.get(pack)) {
        progress |= moving[member] && isVisible(member, cut[member] + 1) ? 1L << pack : 0;
      }
    }
    return progress;
  }

  /** Offers one joint commit for each set of visible steps that can be made together. */
  void forEachCommit(int[] cut, Consumer<boolean[]> action) {
    boolean[] moving = new boolean[size()];
    Arrays.fill(moving, true);
    rule.restrict(cut, moving);
    int[] ready =
        IntStream.range(0, size())
            .filter(member -> moving[member] && isVisible(member, cut[member] + 1))
            .toArray();
    branch(cut, ready, 0, moving, action);
  }

  /** Makes a joint commit, and then every invisible step that the rule allows. */
  int[] after(int[] cut, boolean[] committing) {
    int[] next = cut.clone();
    boolean[] moving = committing.clone();
    do {
      spend.run();
      for (int member = 0; member < next.length; member++) {
        next[member] += moving[member] ? 1 : 0;
        moving[member] = !isVisible(member, next[member] + 1);
      }
      rule.restrict(next, moving);
    } while (anyOf(moving));
    return next;
  }

  /** Takes whole cycles off each pack's counters, which makes the system finite. */
  void rewind(int[] cut) {
    for (int pack = 0; pack < packs.size(); pack++) {
      int least = Integer.MAX_VALUE;
      for (int member : packs.get(pack)) {
        least = Math.min(least, cut[member]);
      }
      int surplus = Math.max(0, least - steadyFrom) / cycles[pack] * cycles[pack];
      for (int member : packs.get(pack)) {
        cut[member] -= surplus;
      }
    }
  }

  /** Whether a member has made no visible step yet, and none has made one beyond this step. */
  boolean canHaveAnchorZero(int[] cut, int tau) {
    boolean anchored = false;
    for (int member = 0; member < cut.length; member++) {
      int last = cut[member];
      while (last > 0 && !isVisible(member, last)) {
        last--;
      }
      if (last > tau) {
        return false;
      }
      anchored |= last == 0;
    }
    return anchored;
  }

  /** Takes out the ready members from the first undecided one on, in every way that is allowed. */
  private void branch(
      int[] cut, int[] ready, int undecided, boolean[] moving, Consumer<boolean[]> action) {
    if (Arrays.stream(ready).anyMatch(member -> moving[member])) {
      action.accept(moving);
    }
    for (int index = undecided; index < ready.length; index++) {
      if (moving[ready[index]]) {
        spend.run();
        boolean[] fewer = moving.clone();
        fewer[ready[index]] = false;
        rule.restrict(cut, fewer);
        if (agreeBefore(index, ready, moving, fewer)) {
          branch(cut, ready, index + 1, fewer, action);
        }
      }
    }
  }

  private static boolean agreeBefore(int end, int[] ready, boolean[] one, boolean[] other) {
    for (int index = 0; index < end; index++) {
      if (one[ready[index]] != other[ready[index]]) {
        return false;
      }
    }
    return true;
  }

  private static boolean anyOf(boolean[] flags) {
    for (boolean flag : flags) {
      if (flag) {
        return true;
      }
    }
    return false;
  }

  private void markChanges(Share share) {
    boolean[] steps = visible[Arrays.binarySearch(members, share.robot())];
    for (int step = 1; step < steps.length; step++) {
      steps[step] |= share.holds(step, true) != share.holds(step - 1, true);
    }
  }

  /** A pack that changes no count in its cycle would make invisible steps without end. */
  private void markProgress(int[] pack) {
    int first = routes[pack[0]].prefix();
    if (Arrays.stream(pack)
        .noneMatch(
            member ->
                IntStream.range(first, visible[member].length)
                    .anyMatch(step -> visible[member][step]))) {
      visible[pack[0]][first] = true;
    }
  }
}
