package dev.muster.planner.internal.discrete.rings;

import static java.util.Objects.requireNonNull;

import dev.muster.planner.internal.discrete.mapf.Capacity;
import dev.muster.planner.internal.discrete.mapf.TrafficRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Times the robots on their rings, so that each goes round once in the same number of steps. They
 * start evenly spaced, and all robots of a ring halt at the same steps to use up its spare time.
 * Where rings cross or merge, a later robot shifts its start and its halts to find a gap.
 */
final class RingSchedule {
  /** The positions that are tried for a robot's start. */
  private static final int MOST_STARTS = 64;

  /** With a headway no two robots can swap, so it is enough to know that one is near. */
  private static final int NEAR = -1;

  private final TrafficRules rules;
  private final int lap;

  /** By place and step: 0 if it is free, or else the number of a robot, from 1. */
  private final int[][] taken;

  private final int[][] loads;
  private int placed;
  private long work;

  RingSchedule(int places, TrafficRules rules, int lap) {
    this.rules = rules;
    this.lap = lap;
    taken = new int[places][0];
    loads = new int[rules.capacities().size()][lap];
  }

  /** In pairs of a step and a position tried. */
  long work() {
    return work;
  }

  /** The slots of each class, if all robots find one. */
  Optional<List<List<Slot>>> fill(List<RingClass> classes, List<Ring> rings) {
    Map<RingClass, List<Slot>> slots = new HashMap<>();
    classes.forEach(riders -> slots.put(riders, new ArrayList<>()));
    List<RingClass> left = new ArrayList<>();
    // The longest rings have the least time to spare, and go first; robots that rest have none.
    List<Ring> sorted = new ArrayList<>(rings);
    sorted.sort(Comparator.comparingInt(ring -> ring.length() == 1 ? -lap : -ring.length()));
    for (Ring ring : sorted) {
      for (int i = 0; i < ring.robots(); i++) {
        Optional<Slot> slot = add(ring, (int) ((long) i * ring.length() / ring.robots()));
        slot.ifPresent(requireNonNull(slots.get(ring.riders()))::add);
        if (slot.isEmpty()) {
          left.addAll(Collections.nCopies(ring.robots() - i, ring.riders()));
          break;
        }
      }
    }
    for (RingClass riders : left) {
      Optional<Slot> slot = Optional.empty();
      while (slot.isEmpty()) {
        Optional<Ring> open = sorted.stream().filter(it -> it.riders().equals(riders)).findFirst();
        if (open.isEmpty()) {
          return Optional.empty();
        }
        slot = add(open.get(), placed * MOST_STARTS);
        if (slot.isEmpty()) {
          sorted.remove(open.get());
        }
      }
      requireNonNull(slots.get(riders)).add(slot.get());
    }
    return Optional.of(classes.stream().map(riders -> requireNonNull(slots.get(riders))).toList());
  }

  private Optional<Slot> add(Ring ring, int wanted) {
    int tried = 0;
    for (int i = 0; i < ring.length() && tried < MOST_STARTS; i++) {
      int start = wanted + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
      if (isFree(ring, ring.place(start), 0)) {
        tried++;
        Optional<int[]> places = time(ring, start);
        if (places.isPresent()) {
          book(ring, places.get());
          int leg = ring.legs().getInt(Math.floorMod(start, ring.length()));
          return Optional.of(new Slot(places.get(), leg));
        }
      }
    }
    return Optional.empty();
  }

  /** Depth-first over the steps, with the halts so far as the state. */
  private Optional<int[]> time(Ring ring, int start) {
    int spare = lap - ring.length();
    BitSet seen = new BitSet();
    int[] halts = new int[lap + 1];
    int[] options = new int[lap + 1];
    for (int step = 0; step >= 0; ) {
      if (step == lap) {
        int[] places = new int[lap + 1];
        Arrays.setAll(places, at -> ring.place(start + at - halts[at]));
        return Optional.of(places);
      }
      if (options[step] == 2) {
        step--;
        continue;
      }
      boolean due = halts[step] < (long) (step + 1) * spare / lap;
      int halted = halts[step] + (due == (options[step]++ == 0) ? 1 : 0);
      int state = (step + 1) * (spare + 1) + halted;
      work++;
      if (halted <= spare && step + 1 - halted <= ring.length() && !seen.get(state)) {
        int from = ring.place(start + step - halts[step]);
        int to = ring.place(start + step + 1 - halted);
        if (isFree(ring, to, step + 1) && !swaps(from, to, step)) {
          seen.set(state);
          halts[++step] = halted;
          options[step] = 0;
        }
      }
    }
    return Optional.empty();
  }

  private boolean isFree(Ring ring, int place, int step) {
    for (int i = 0; i < loads.length; i++) {
      Capacity capacity = rules.capacities().get(i);
      if (capacity.counts(ring.riders().robot(), place)) {
        for (int ahead = 0; ahead <= rules.tau(); ahead++) {
          if (loads[i][Math.floorMod(step - ahead, lap)] >= capacity.most()) {
            return false;
          }
        }
      }
    }
    return holder(place, step) == 0;
  }

  private boolean swaps(int from, int to, int step) {
    return holder(to, step) > 0 && holder(to, step) == holder(from, step + 1);
  }

  private int holder(int place, int step) {
    return taken[place].length == 0 ? 0 : taken[place][step % lap];
  }

  private void book(Ring ring, int[] places) {
    placed++;
    for (int step = 0; step < lap && rules.apart(); step++) {
      int place = places[step];
      taken[place] = taken[place].length == 0 ? new int[lap] : taken[place];
      for (int shift = -rules.headway(); shift <= rules.headway(); shift++) {
        taken[place][Math.floorMod(step + shift, lap)] = rules.headway() == 0 ? placed : NEAR;
      }
    }
    for (int i = 0; i < loads.length; i++) {
      BitSet region = rules.capacities().get(i).regions().get(ring.riders().robot());
      for (int step = 0; step < lap; step++) {
        boolean counts = false;
        for (int ahead = 0; ahead <= rules.tau(); ahead++) {
          counts |= region.get(places[(step + ahead) % lap]);
        }
        loads[i][step] += counts ? 1 : 0;
      }
    }
  }
}
