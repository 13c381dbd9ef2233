package dev.muster.planner.internal.timing;

import static java.util.Objects.requireNonNull;

import dev.muster.planner.internal.timing.TimingVerdict.Commit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;

/** One execution of the whole team with given travel times, in exact arithmetic. */
final class Rehearsal {
  /** How long a robot travels after committing a counter, at which it is on this step. */
  interface Pace {
    BigDecimal travelTime(int robot, long counter, int step);
  }

  private final Party team;
  private final Pace pace;
  private final long[] counters;
  private final int[] steps;
  private final BitSet waiting = new BitSet();
  private final TreeMap<BigDecimal, BitSet> arrivals = new TreeMap<>();
  private final List<Commit> log = new ArrayList<>();

  Rehearsal(Party team, Pace pace) {
    this.team = team;
    this.pace = pace;
    this.counters = new long[team.size()];
    this.steps = new int[team.size()];
    for (int robot = 0; robot < team.size(); robot++) {
      depart(robot, BigDecimal.ZERO);
    }
  }

  private void depart(int robot, BigDecimal now) {
    BigDecimal arrival = now.add(pace.travelTime(robot, counters[robot], steps[robot]));
    arrivals.computeIfAbsent(arrival, time -> new BitSet()).set(robot);
  }

  /** Goes on to the next arrival, and returns who commits then. Not after a deadlock. */
  BitSet advance() {
    BigDecimal now = arrivals.firstKey();
    waiting.or(requireNonNull(arrivals.remove(now)));
    BitSet committers = team.committers(waiting, steps, this::lead);
    waiting.andNot(committers);
    for (int robot : committers.stream().toArray()) {
      counters[robot]++;
      steps[robot] = team.route(robot).next(steps[robot]);
      log.add(new Commit(now.doubleValue(), robot, counters[robot]));
      depart(robot, now);
    }
    return committers;
  }

  void advanceTo(BigDecimal end) {
    while (arrivals.firstKey().compareTo(end) <= 0) {
      advance();
    }
  }

  private long lead(int awaited, int waiter) {
    return counters[awaited] - counters[waiter];
  }

  boolean isDeadlocked() {
    return team.isDeadlocked(waiting, steps, this::lead);
  }

  long anchorTime() {
    return Arrays.stream(counters).min().orElseThrow();
  }

  IntList steps() {
    return IntArrayList.wrap(steps);
  }

  List<Commit> log() {
    return List.copyOf(log);
  }
}
