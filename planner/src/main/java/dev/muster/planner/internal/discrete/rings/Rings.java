package dev.muster.planner.internal.discrete.rings;

import dev.muster.planner.internal.discrete.mapf.Allowance;
import dev.muster.planner.internal.discrete.mapf.TrafficRules;
import dev.muster.planning.Deadline;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * A short lap in which each robot goes once round a ring that it shares with others. Few full rings
 * need little floor but cannot cross, and many thin ones the other way round, so several are tried.
 */
public final class Rings {
  /** The shares of a ring that its robots and their headways take up. */
  private static final double[] FILLS = {0.45, 0.3, 0.9, 0.15, 0.65};

  /** The laps that are tried, as multiples of the longest ring. */
  private static final double[] STRETCHES = {1, 1.01, 1.02, 1.04, 1.07, 1.1, 1.15, 1.25, 1.5, 2, 3};

  /** Rings side by side cannot all be the shortest. */
  private static final double GOOD_ENOUGH = 1.03;

  /** In places searched. */
  private static final long WORK_FOR_A_LAYOUT = 20_000_000;

  private static final long WORK_FOR_TIMING = 3_000_000;

  /** So much of that work takes as long as one node of path finding. */
  private static final int WORK_FOR_A_NODE = 2;

  /** In positions of a robot at a step. */
  private static final long LARGEST_LAP = 50_000_000;

  private final List<RingClass> classes;
  private final TrafficRules rules;
  private final Deadline deadline;
  private final int places;
  private Optional<List<List<Slot>>> best = Optional.empty();
  private int bestLap;
  private long work;

  public Rings(List<RingClass> classes, TrafficRules rules, Deadline deadline) {
    this.classes = classes;
    this.rules = rules;
    this.deadline = deadline;
    this.places = classes.get(0).round().roads().size();
    this.bestLap = (int) (LARGEST_LAP / classes.stream().mapToInt(RingClass::size).sum());
  }

  /** The slots of each class. The listener is told the steps of each better lap. */
  public Optional<List<List<Slot>>> plan(Allowance allowance, IntConsumer progress) {
    RingLayout empty = new RingLayout(places, rules, 1);
    int least =
        classes.stream()
            .flatMap(riders -> empty.alone(riders).stream())
            .mapToInt(Ring::length)
            .max()
            .orElse(1);
    int largest = classes.stream().mapToInt(RingClass::size).max().orElseThrow();
    Set<Integer> tried = new HashSet<>();
    for (double fill : FILLS) {
      int robots = rules.apart() ? (int) (fill * least / (rules.headway() + 1)) : largest;
      int most = Math.max(1, Math.min(robots, largest));
      if (best.isPresent()
          && (bestLap <= GOOD_ENOUGH * least || !allowance.covers(work / WORK_FOR_A_NODE))) {
        break;
      }
      if (tried.add(most)) {
        RingLayout layout = new RingLayout(places, rules, least);
        layout.lay(classes, most, WORK_FOR_A_LAYOUT, deadline).ifPresent(this::schedule);
        work += layout.work();
        best.ifPresent(slots -> progress.accept(bestLap));
      }
    }
    return best;
  }

  private void schedule(List<Ring> rings) {
    int longest = rings.stream().mapToInt(Ring::length).max().orElseThrow();
    int failed = longest - 1;
    long mostWork = work + WORK_FOR_TIMING;
    for (double stretch : STRETCHES) {
      int lap = Math.min(bestLap - 1, (int) Math.ceil(stretch * longest));
      if (lap > failed && work < mostWork && fits(rings, lap)) {
        for (int middle = (failed + lap) / 2; middle > failed; middle = (failed + bestLap) / 2) {
          failed = fits(rings, middle) ? failed : middle;
        }
        return;
      }
      failed = Math.max(failed, lap);
    }
  }

  private boolean fits(List<Ring> rings, int lap) {
    deadline.check();
    RingSchedule schedule = new RingSchedule(places, rules, lap);
    Optional<List<List<Slot>>> slots = schedule.fill(classes, rings);
    work += schedule.work() / 8;
    if (slots.isPresent()) {
      best = slots;
      bestLap = lap;
    }
    return slots.isPresent();
  }
}
