package dev.muster.verify.unstable.zones;

import dev.muster.unstable.execution.Waits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * All executions of a team, as a finite graph. A node is an instant at which some robots arrive,
 * with a zone over that instant and the coming arrival of each travelling robot. These are the
 * state classes of Berthomieu and Diaz, "Modeling and Verification of Time Dependent Systems Using
 * Time Petri Nets", except that arrivals at one instant make one event. Every path is the order of
 * events of some execution, and each execution has its path, as long as no lead is capped.
 */
final class ZoneGraph {
  /** The point of each zone that is the present instant. Member m's arrival is point m + 1. */
  static final int NOW = 0;

  private static final int ENTRIES_PER_UNIT_OF_WORK = 50;

  /** Where the members are, apart from timing. */
  record Situation(IntList steps, BitSet waiting, IntList leads) {}

  /** A situation with the times that it may have. */
  record Moment(Situation situation, Zone zone) {
    /** The future depends only on how the coming arrivals lie to each other. */
    Moment withoutThePresent() {
      Zone reduced = zone.copy();
      int someArrival = situation.waiting().nextClearBit(0) + 1;
      if (someArrival <= situation.steps().size()) {
        reduced.place(NOW, someArrival, 0, 0);
        situation.waiting().stream().forEach(member -> reduced.place(member + 1, NOW, 0, 0));
      }
      return new Moment(situation, reduced);
    }
  }

  /** Who arrives at one instant, and who commits then. */
  record Event(BitSet arrivals, BitSet committers) {}

  private final Waits team;
  private final TravelTimes times;
  private final LeadTable leads;
  private final Budget budget;

  ZoneGraph(Waits team, TravelTimes times, int headroom, Budget budget) {
    this.team = team;
    this.times = times;
    this.leads = new LeadTable(team, headroom);
    this.budget = budget;
  }

  LeadTable leads() {
    return leads;
  }

  /**
   * Everyone has committed step 0. Extra points follow the members', and are the caller's to set.
   */
  Moment start(int extraPoints) {
    Zone zone = new Zone(1 + team.size() + extraPoints);
    for (int member = 0; member < team.size(); member++) {
      depart(zone, member, 0);
    }
    IntList steps = IntArrayList.wrap(new int[team.size()]);
    return new Moment(new Situation(steps, new BitSet(), leads.start()), zone);
  }

  /** The joint commit of step 0. */
  Event opening() {
    BitSet everyone = new BitSet();
    everyone.set(0, team.size());
    return new Event(everyone, everyone);
  }

  /** Visits what can happen next. */
  void successors(Moment from, BiConsumer<Event, Moment> visitor) {
    new Expansion(from.situation(), null, visitor).run(from.zone());
  }

  /** What follows if exactly this event is next, unless it cannot be. */
  Optional<Moment> after(Moment from, Event wanted) {
    List<Moment> found = new ArrayList<>();
    BiConsumer<Event, Moment> visitor =
        (event, moment) -> {
          if (event.equals(wanted)) {
            found.add(moment);
          }
        };
    new Expansion(from.situation(), wanted.arrivals(), visitor).run(from.zone());
    return found.stream().findFirst();
  }

  private void depart(Zone zone, int member, int step) {
    int robot = team.robot(member);
    zone.place(member + 1, NOW, times.least(robot, step), times.most(robot, step));
  }

  /** Splits a zone by who arrives first. */
  private final class Expansion {
    private final Situation from;
    private final @Nullable BitSet onlyArrivals;
    private final BiConsumer<Event, Moment> visitor;
    private final BitSet arrivals = new BitSet();

    Expansion(Situation from, @Nullable BitSet onlyArrivals, BiConsumer<Event, Moment> visitor) {
      this.from = from;
      this.onlyArrivals = onlyArrivals;
      this.visitor = visitor;
    }

    void run(Zone zone) {
      for (int first = travellerFrom(0); first < team.size(); first = travellerFrom(first + 1)) {
        if (admits(first, true)) {
          arrivals.set(first);
          split(zone.copy(), first, travellerFrom(0));
          arrivals.clear(first);
        }
      }
    }

    private int travellerFrom(int member) {
      return from.waiting().nextClearBit(member);
    }

    private boolean admits(int member, boolean arrives) {
      return onlyArrivals == null || onlyArrivals.get(member) == arrives;
    }

    /** Decides whether {@code other} arrives with {@code first}, the lowest of those who do. */
    private void split(Zone zone, int first, int other) {
      if (other >= team.size()) {
        happen(zone, first);
        return;
      }
      int next = travellerFrom(other + 1);
      if (other == first) {
        split(zone, first, next);
        return;
      }
      boolean later = admits(other, false) && zone.allowsBefore(first + 1, other + 1);
      if (other > first && admits(other, true) && zone.allowsTogether(first + 1, other + 1)) {
        Zone together = later ? zone.copy() : zone;
        together.requireTogether(first + 1, other + 1);
        arrivals.set(other);
        split(together, first, next);
        arrivals.clear(other);
      } else if (!later) {
        budget.spend(1);
      }
      if (later) {
        zone.requireBefore(first + 1, other + 1);
        split(zone, first, next);
      }
    }

    private void happen(Zone zone, int first) {
      budget.spend(1 + zone.entries() / ENTRIES_PER_UNIT_OF_WORK);
      int[] steps = from.steps().toIntArray();
      BitSet waiting = (BitSet) from.waiting().clone();
      waiting.or(arrivals);
      boolean[] commits = new boolean[steps.length];
      for (int member = 0; member < steps.length; member++) {
        commits[member] = waiting.get(member);
      }
      team.restrictToJointCommit(commits, steps, leads.view(from.leads()));
      BitSet committers = new BitSet();
      zone.place(NOW, first + 1, 0, 0);
      for (int member = 0; member < steps.length; member++) {
        if (commits[member]) {
          committers.set(member);
          steps[member] = team.route(member).next(steps[member]);
          depart(zone, member, steps[member]);
        }
      }
      waiting.andNot(committers);
      Event event = new Event((BitSet) arrivals.clone(), committers);
      for (IntList newLeads : leads.after(from.leads(), committers, steps, budget)) {
        Situation situation = new Situation(IntArrayList.wrap(steps), waiting, newLeads);
        visitor.accept(event, new Moment(situation, zone));
      }
    }
  }
}
