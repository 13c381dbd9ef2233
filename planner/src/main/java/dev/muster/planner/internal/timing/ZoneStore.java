package dev.muster.planner.internal.timing;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.timing.ZoneGraph.Moment;
import dev.muster.planner.internal.timing.ZoneGraph.Situation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the pairs of a moment and an automaton state that a search has reached. */
final class ZoneStore {
  private static final int COMPARISONS_PER_UNIT_OF_WORK = 64;
  private static final int OVERHEAD_BYTES = 600;

  /** The zone is part of the key unless zones are merged. */
  private record Key(Situation situation, int state, @Nullable Zone zone) {}

  private final boolean merges;
  private final Budget budget;
  private final List<Moment> moments = new ArrayList<>();
  private final Map<Key, IntArrayList> largest = new HashMap<>();
  private long bytesLeft = Runtime.getRuntime().maxMemory() / 3;

  /** If it merges, a moment gets the number of any whose zone includes its own. */
  ZoneStore(boolean merges, Budget budget) {
    this.merges = merges;
    this.budget = budget;
  }

  int size() {
    return moments.size();
  }

  Moment moment(int number) {
    return moments.get(number);
  }

  /** A new pair gets the next number. */
  int numberOf(Moment reached, int state) {
    Moment moment = reached.withoutThePresent();
    Zone zone = moment.zone();
    IntArrayList rivals =
        largest.computeIfAbsent(
            new Key(moment.situation(), state, merges ? null : zone), key -> new IntArrayList(1));
    budget.spend(rivals.size() / COMPARISONS_PER_UNIT_OF_WORK);
    for (int index = 0; index < rivals.size(); index++) {
      if (moment(rivals.getInt(index)).zone().includes(zone)) {
        return rivals.getInt(index);
      }
    }
    bytesLeft -= OVERHEAD_BYTES + 12L * zone.entries();
    if (bytesLeft < 0) {
      throw new LimitException("The executions do not fit in memory. Give Java more with -Xmx.");
    }
    rivals.removeIf((int rival) -> zone.includes(moment(rival).zone()));
    rivals.add(size());
    moments.add(moment);
    return size() - 1;
  }
}
