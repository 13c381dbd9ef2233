package dev.muster.verify.unstable.zones;

import dev.muster.error.LimitException;
import dev.muster.unstable.graph.NodeHeap;
import dev.muster.verify.unstable.zones.ZoneGraph.Event;
import dev.muster.verify.unstable.zones.ZoneGraph.Moment;
import dev.muster.verify.unstable.zones.ZoneGraph.Situation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the pairs of a moment and an automaton state that a search reaches, and hands them out
 * for expansion, those with the fewest arrivals behind them first. So all the orders in which
 * independent robots can get to one situation are in before it is expanded.
 */
final class ZoneStore {
  private static final int COMPARISONS_PER_UNIT_OF_WORK = 64;
  private static final int OVERHEAD_BYTES = 700;

  /** What is done with zones that differ while all else is the same. From coarse to exact. */
  enum Merging {
    /** They become their convex hull, which may add timings. Without waits it adds none. */
    HULL,
    /** One that another includes is dropped. That adds no timing, but may add cycles. */
    INCLUSION,
    NONE
  }

  private record Key(Situation situation, int state, @Nullable Zone zone) {}

  private final Merging merging;
  private final Budget budget;
  private final List<Moment> moments = new ArrayList<>();
  private final Map<Key, IntArrayList> largest = new HashMap<>();
  private final NodeHeap open = new NodeHeap();
  private final BitSet expanded = new BitSet();
  private long arrivalsSoFar;
  private long bytesLeft = Runtime.getRuntime().maxMemory() / 3;

  ZoneStore(Merging merging, Budget budget) {
    this.merging = merging;
    this.budget = budget;
  }

  Moment moment(int number) {
    return moments.get(number);
  }

  boolean isExhausted() {
    return open.isEmpty();
  }

  int takeNext() {
    arrivalsSoFar = open.leastKey();
    int number = open.poll();
    expanded.set(number);
    return number;
  }

  /** Adds what an event leads to from the pair taken last. A new pair gets the next number. */
  int add(Event event, Moment reached, int state) {
    Moment moment = reached.withoutThePresent();
    Zone zone = moment.zone();
    Key key = new Key(moment.situation(), state, merging == Merging.NONE ? zone : null);
    IntArrayList rivals = largest.computeIfAbsent(key, unknown -> new IntArrayList(1));
    budget.spend(rivals.size() / COMPARISONS_PER_UNIT_OF_WORK);
    for (int index = 0; index < rivals.size(); index++) {
      int rival = rivals.getInt(index);
      if (moment(rival).zone().includes(zone)) {
        return rival;
      }
      if (merging == Merging.HULL) {
        zone.widenTo(moment(rival).zone());
        if (!expanded.get(rival)) {
          moments.set(rival, moment);
          return rival;
        }
      }
    }
    bytesLeft -= OVERHEAD_BYTES + 12L * zone.entries();
    if (bytesLeft < 0) {
      throw new LimitException("The executions do not fit in memory. Give Java more with -Xmx.");
    }
    int number = moments.size();
    rivals.removeIf((int rival) -> zone.includes(moment(rival).zone()));
    rivals.add(number);
    moments.add(moment);
    open.add(arrivalsSoFar + event.arrivals().cardinality(), number);
    return number;
  }
}
