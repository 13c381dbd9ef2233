package dev.muster.verify.internal.synthesis;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.unstable.execution.Contributions;
import dev.muster.unstable.execution.Contributions.Share;
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.execution.TeamTimeline;
import dev.muster.unstable.logic.Counter;
import dev.muster.verify.internal.synthesis.TokenPassing.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Orderings under which every execution satisfies a formula that holds in lockstep.
 *
 * <p>One robot, the host, keeps time for the {@link Proof}: while its local counter is t, the
 * counts needed at t must hold. A count of n robots is a resource with n tokens. A robot uses one
 * while it does not satisfy the count, and the host reserves m while m robots are needed. So a
 * limit, a relay and a meeting are all kept by {@link TokenPassing}.
 */
public final class FormulaOrder {
  private static final int MOST_HOSTS_TRIED = 10;

  private final PlanCounts counts;
  private final TeamTimeline timeline;
  private final Proof proof;
  private final Map<Count, BitSet> guarded = new LinkedHashMap<>();

  /** Positions that everyone enters and leaves together. Their one letter is that of lockstep. */
  private final BitSet exact;

  private int host;
  private List<Ordering> orderings = List.of();

  private FormulaOrder(Formula positive, PlanCounts counts, TeamTimeline timeline, Proof proof) {
    this.counts = counts;
    this.timeline = timeline;
    this.proof = proof;
    exact = proof.singleLetters();
    positive.leaves(Count.class).forEach(count -> guarded.put(count, proof.timesOf(count)));
    guarded.forEach(this::markFleeting);
    guarded.values().forEach(times -> times.andNot(exact));
  }

  /** For a formula in normal form; empty if it fails in lockstep. */
  public static Optional<FormulaOrder> of(
      Formula formula, PlanCounts counts, TeamTimeline timeline) {
    Formula positive = Rewriting.positive(formula);
    return Proof.of(positive, counts, timeline)
        .map(
            proof ->
                new FormulaOrder(positive, counts, timeline, proof)
                    .hostedByOneOf(counts.robotsOf(positive)));
  }

  /**
   * The orderings with the anchor time as host, which has the number after the last robot's. Empty
   * also if the formula needs joint commits.
   */
  public static Optional<List<Ordering>> keptByClock(
      Formula formula, PlanCounts counts, TeamTimeline timeline) {
    Formula positive = Rewriting.positive(formula);
    return Proof.of(positive, counts, timeline)
        .map(proof -> new FormulaOrder(positive, counts, timeline, proof))
        .filter(order -> order.exact.isEmpty())
        .map(order -> order.orderingsFor(counts.teamSize()));
  }

  /** What makes the formula hold. */
  public List<Ordering> orderings() {
    return orderings;
  }

  /**
   * What keeps the monitors' deadlines as well. Laps go by the slowest robot, so the host must not
   * raise an obligation more than a lap before the one in which it meets it.
   */
  List<LapTies.Tie> ties() {
    List<LapTies.Tie> ties = new ArrayList<>();
    int reached = Integer.MIN_VALUE;
    for (Map.Entry<Integer, Integer> pending :
        proof.latestFulfilments().tailMap(timeline.prefix()).entrySet()) {
      int time = pending.getKey();
      int firstOfLap = timeline.endOfLap(pending.getValue()) - 2 * timeline.period() + 1;
      int counter = Math.min(time, firstOfLap);
      if (counter > reached) {
        ties.add(new LapTies.Tie(host, time, counter));
      }
      reached = Math.max(reached, counter);
    }
    return ties;
  }

  /** Under event observation a count may hold only in the letter of a joint commit. */
  private void markFleeting(Count count, BitSet times) {
    Contributions contributions = counts.of(Counter.of(count));
    times.stream()
        .filter(time -> contributions.count(share -> share.holdsThroughout(time)) < count.minimum())
        .forEach(exact::set);
  }

  private FormulaOrder hostedByOneOf(int[] robots) {
    Map<Integer, Integer> usefulness = new HashMap<>();
    guarded.forEach(
        (count, times) -> {
          for (Share share : counts.of(Counter.of(count)).varying()) {
            usefulness.merge(
                share.robot(),
                (int) times.stream().filter(share::holdsThroughout).count(),
                Integer::sum);
          }
        });
    List<Integer> candidates =
        Arrays.stream(robots)
            .boxed()
            .sorted(Comparator.comparingInt(robot -> -usefulness.getOrDefault(robot, 0)))
            .limit(MOST_HOSTS_TRIED)
            .toList();
    for (int index = 0; index < candidates.size(); index++) {
      List<Ordering> found = orderingsFor(candidates.get(index));
      if (index == 0 || found.size() < orderings.size()) {
        host = candidates.get(index);
        orderings = found;
      }
    }
    return this;
  }

  private List<Ordering> orderingsFor(int candidate) {
    Set<Ordering> found = new LinkedHashSet<>();
    guarded.forEach((count, times) -> found.addAll(guard(count, times, candidate)));
    for (int time : exact.stream().toArray()) {
      found.addAll(Ordering.barrier(counts.teamSize(), time, time >= timeline.prefix()));
      found.addAll(Ordering.barrier(counts.teamSize(), time + 1, time >= timeline.prefix()));
    }
    return List.copyOf(found);
  }

  private List<Ordering> guard(Count count, BitSet times, int candidate) {
    Contributions contributions = counts.of(Counter.of(count));
    int needed = count.minimum() - contributions.fixed();
    if (needed <= 0 || times.isEmpty()) {
      return List.of();
    }
    List<Change> changes = new ArrayList<>();
    addChanges(changes, candidate, true, time -> times.get(timeline.positionOf(time)));
    List<Change> ofOneToken = List.copyOf(changes);
    for (int token = 1; token < needed; token++) {
      changes.addAll(ofOneToken);
    }
    for (Share share : contributions.varying()) {
      addChanges(changes, share.robot(), false, time -> !share.holdsThroughout(time));
    }
    return TokenPassing.order(timeline, contributions.varying().size(), changes).orElseThrow();
  }

  private void addChanges(
      List<Change> changes, int robot, boolean reserves, IntPredicate hasToken) {
    boolean had = false;
    for (int time = 0; time <= timeline.length(); time++) {
      if (hasToken.test(time) != had) {
        had = !had;
        changes.add(new Change(time, robot, had, reserves));
      }
    }
  }
}
