package dev.muster.verify.unstable.zones;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.Waits;
import dev.muster.verify.unstable.zones.ZoneGraph.Event;
import dev.muster.verify.unstable.zones.ZoneGraph.Moment;
import dev.muster.verify.unstable.zones.ZoneStore.Merging;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.OptionalDouble;

/**
 * How long an execution of a plan can go, after the prefix, without a letter that satisfies a
 * propositional formula. Zones get one more point for that: the last such letter. All robots must
 * wait for each other once in every lap.
 */
public final class GapSearch {
  private final int prefix;
  private final Waits team;
  private final TravelTimes times;
  private final TaskLetters tasks;

  public GapSearch(Scenario scenario, Plan plan, Formula task) {
    this.prefix = plan.prefix();
    this.team = Waits.of(plan);
    this.times = new TravelTimes(scenario, plan);
    this.tasks = new TaskLetters(scenario, plan, task);
  }

  /**
   * The least upper bound, or else the first gap found above the ceiling.
   *
   * @return empty if the budget ran out
   */
  public OptionalDouble exact(double ceiling, Budget budget) {
    return new Sweep(Merging.INCLUSION, budget).run(ceiling);
  }

  /**
   * Like {@link #exact}, but far quicker and perhaps too high. It is exact if the robots wait only
   * between laps and each task is one robot's doing: all constraints on times are then convex.
   */
  public OptionalDouble upperBound(double ceiling, Budget budget) {
    return new Sweep(Merging.HULL, budget).run(ceiling);
  }

  private final class Sweep {
    private final int lastTask = team.size() + 1;
    private final ZoneGraph zones;
    private final ZoneStore store;
    private long largest;

    Sweep(Merging merging, Budget budget) {
      this.zones = new ZoneGraph(team, times, LeadTable.UNCAPPED, budget);
      this.store = new ZoneStore(merging, budget);
    }

    OptionalDouble run(double ceiling) {
      try {
        store.add(zones.opening(), zones.start(1), 0);
        while (!store.isExhausted() && times.time(largest).doubleValue() <= ceiling) {
          Moment from = store.moment(store.takeNext());
          boolean inPrefix = from.situation().steps().intStream().anyMatch(step -> step < prefix);
          zones.successors(from, (event, next) -> visit(event, next, inPrefix));
        }
        return OptionalDouble.of(times.time(largest).doubleValue());
      } catch (LimitException limit) {
        return OptionalDouble.empty();
      }
    }

    private void visit(Event event, Moment next, boolean inPrefix) {
      Zone zone = next.zone().copy();
      if (!inPrefix) {
        largest = Math.max(largest, zone.mostAfter(ZoneGraph.NOW, lastTask));
      }
      IntList steps = next.situation().steps();
      BitSet committers = event.committers();
      if (inPrefix || (!committers.isEmpty() && tasks.holds(steps::getInt, committers::get))) {
        zone.place(lastTask, ZoneGraph.NOW, 0, 0);
      }
      zone.allowLater(lastTask);
      store.add(event, new Moment(next.situation(), zone), 0);
    }
  }
}
