package dev.muster.verify.unstable.zones;

import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.logic.Lasso;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Stands in for the counters, which grow for ever. For each member that waits for another it keeps
 * only how far that one leads. A robot that does not wait in return may lead by ever more, so a
 * lead at the cap means "this or more". That adds executions and loses none.
 */
final class LeadTable {
  /** A cap that no execution reaches. */
  static final int UNCAPPED = Integer.MAX_VALUE;

  /**
   * One member's waits for another.
   *
   * @param ample a lead at which all of them hold
   * @param lastStep where the last of them is; past every step if they recur
   */
  private record Pair(int waiter, int awaited, long ample, int lastStep) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final int[][] indices;
  private final int headroom;

  /** Leads are exact up to {@code headroom} steps more than any wait asks for. */
  LeadTable(Waits team, int headroom) {
    this.headroom = headroom;
    this.indices = new int[team.size()][team.size()];
    for (int waiter = 0; waiter < team.size(); waiter++) {
      Lasso route = team.route(waiter);
      Map<Integer, Pair> found = new TreeMap<>();
      for (int step = 0; step < route.length(); step++) {
        for (int wait = team.first(waiter, step); wait < team.end(waiter, step); wait++) {
          int awaited = team.awaited(wait);
          Pair earlier = found.get(awaited);
          long ample = Math.max(team.missing(wait, 0), earlier == null ? 0 : earlier.ample());
          int last = step < route.prefix() ? step : route.length();
          found.put(awaited, new Pair(waiter, awaited, ample, last));
        }
      }
      for (Pair pair : found.values()) {
        indices[waiter][pair.awaited()] = pairs.size();
        pairs.add(pair);
      }
    }
  }

  IntList start() {
    return IntArrayList.wrap(new int[pairs.size()]);
  }

  Waits.Leads view(IntList leads) {
    return (awaited, waiter) -> leads.getInt(indices[waiter][awaited]);
  }

  /** What the leads may be after a commit that has brought the members to these steps. */
  List<IntList> after(IntList leads, BitSet committers, int[] steps, Budget budget) {
    List<IntList> outcomes = new ArrayList<>(List.of(start()));
    for (int index = 0; index < pairs.size(); index++) {
      Pair pair = pairs.get(index);
      if (steps[pair.waiter()] >= pair.lastStep()) {
        continue;
      }
      int cap = (int) Math.min(UNCAPPED, pair.ample() + headroom);
      int change =
          (committers.get(pair.awaited()) ? 1 : 0) - (committers.get(pair.waiter()) ? 1 : 0);
      int lead = leads.getInt(index);
      for (int outcome = outcomes.size() - 1; outcome >= 0; outcome--) {
        outcomes.get(outcome).set(index, Math.min(cap, lead + change));
        if (lead == cap && change < 0) {
          budget.spend(1);
          IntList stillCapped = new IntArrayList(outcomes.get(outcome));
          stillCapped.set(index, cap);
          outcomes.add(stillCapped);
        }
      }
    }
    return outcomes;
  }

  /** Whether commits that took uncapped leads through these values meet the same waits again. */
  boolean canRepeat(List<IntList> history) {
    return IntStream.range(0, pairs.size())
        .allMatch(
            index -> {
              int gain =
                  history.get(history.size() - 1).getInt(index) - history.get(0).getInt(index);
              long ample = pairs.get(index).ample();
              return gain == 0
                  || (gain > 0 && history.stream().allMatch(leads -> leads.getInt(index) >= ample));
            });
  }
}
