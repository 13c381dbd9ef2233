package dev.muster.unstable.execution;

import dev.muster.execution.ExecutionPolicy;
import java.util.Arrays;

/** Each robot's last committed step, with the anchor time and the spread in constant time. */
public final class LocalCounters implements ExecutionPolicy.Counters {
  /** The counter of a robot that has not yet committed step 0. */
  public static final long BEFORE_START = -1;

  private static final int INITIAL_WINDOW = 16;

  private final long[] counters;
  private final boolean[] lost;

  /** How many robots have each counter from the anchor to the lead, in a ring. */
  private int[] population = new int[INITIAL_WINDOW];

  private long anchor;
  private long lead;
  private int present;

  LocalCounters(int robots) {
    counters = new long[robots];
    lost = new boolean[robots];
    reset();
  }

  void reset() {
    Arrays.fill(counters, BEFORE_START);
    Arrays.fill(lost, false);
    Arrays.fill(population, 0);
    anchor = BEFORE_START;
    lead = BEFORE_START;
    present = counters.length;
    population[slot(anchor)] = present;
  }

  void advance(int robot) {
    long counter = ++counters[robot];
    if (counter > lead) {
      if (counter - anchor >= population.length) {
        widen();
      }
      lead = counter;
    }
    population[slot(counter)]++;
    if (--population[slot(counter - 1)] == 0 && counter - 1 == anchor) {
      anchor = counter;
    }
  }

  void remove(int robot) {
    lost[robot] = true;
    present--;
    population[slot(counters[robot])]--;
    while (anchor < lead && population[slot(anchor)] == 0) {
      anchor++;
    }
    while (lead > anchor && population[slot(lead)] == 0) {
      lead--;
    }
  }

  @Override
  public long of(int robot) {
    return counters[robot];
  }

  @Override
  public boolean isLost(int robot) {
    return lost[robot];
  }

  @Override
  public int teamSize() {
    return counters.length;
  }

  @Override
  public int present() {
    return present;
  }

  @Override
  public long anchorTime() {
    return anchor;
  }

  @Override
  public int anchoring() {
    return population[slot(anchor)];
  }

  public long spread() {
    return lead - anchor;
  }

  private int slot(long counter) {
    return (int) counter & (population.length - 1);
  }

  private void widen() {
    int[] wider = new int[2 * population.length];
    for (long counter = anchor; counter <= lead; counter++) {
      wider[(int) counter & (wider.length - 1)] = population[slot(counter)];
    }
    population = wider;
  }
}
