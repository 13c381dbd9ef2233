package dev.muster.planner.internal.timing;

import dev.muster.planner.internal.timing.ZoneGraph.Event;
import dev.muster.planner.internal.timing.ZoneGraph.Moment;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.LongPredicate;

/** Finds the longest time between two tasks, with one more point in each zone: the last task. */
final class GapSearch {
  private final Party team;
  private final ZoneGraph zones;
  private final ZoneStore store;
  private final TaskLetters tasks;
  private final int lastTask;
  private long largest;

  GapSearch(Party team, ZoneGraph zones, Budget budget, TaskLetters tasks) {
    this.team = team;
    this.zones = zones;
    this.store = new ZoneStore(true, budget);
    this.tasks = tasks;
    this.lastTask = team.size() + 1;
  }

  /** The least upper bound in units, or else the first gap found that is too long. */
  long run(LongPredicate tooLong) {
    store.numberOf(zones.start(1), 0);
    for (int node = 0; node < store.size() && !tooLong.test(largest); node++) {
      Moment from = store.moment(node);
      boolean inPrefix =
          from.situation().steps().intStream().anyMatch(step -> step < team.route(0).prefix());
      zones.successors(from, (event, next) -> visit(event, next, inPrefix));
    }
    return largest;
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
    store.numberOf(new Moment(next.situation(), zone), 0);
  }
}
