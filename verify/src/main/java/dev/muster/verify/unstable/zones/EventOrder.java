package dev.muster.verify.unstable.zones;

import dev.muster.verify.unstable.zones.ZoneGraph.Event;
import dev.muster.verify.unstable.zones.ZoneGraph.Moment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A path of the zone graph: a stem and, unless it is empty, a loop that follows for ever. */
record EventOrder(List<Event> stem, List<Event> loop) {
  private static final int MOST_ROUNDS = 64;

  /** Whether an execution has this order. The graph must not cap leads. */
  boolean isPossible(ZoneGraph graph) {
    Moment start = graph.start(0);
    List<Moment> path = follow(graph, start, stem);
    for (int round = 0; round < MOST_ROUNDS && !path.isEmpty() && !loop.isEmpty(); round++) {
      path = follow(graph, path.get(path.size() - 1), loop);
      if (!path.isEmpty() && comesBack(graph, path)) {
        return true;
      }
    }
    return loop.isEmpty() && !path.isEmpty();
  }

  /**
   * If each timing at the start of the loop can be the result of the loop, it can be run any number
   * of times; and since timings fall into finitely many regions, for ever.
   */
  private static boolean comesBack(ZoneGraph graph, List<Moment> path) {
    return path.get(path.size() - 1).zone().includes(path.get(0).zone())
        && graph.leads().canRepeat(path.stream().map(at -> at.situation().leads()).toList());
  }

  /** The moments before, between and after the events; none if they cannot happen. */
  private static List<Moment> follow(ZoneGraph graph, Moment from, List<Event> events) {
    List<Moment> path = new ArrayList<>(List.of(from.withoutThePresent()));
    for (Event event : events) {
      Optional<Moment> next = graph.after(path.get(path.size() - 1), event);
      if (next.isEmpty()) {
        return List.of();
      }
      path.add(next.get().withoutThePresent());
    }
    return path;
  }

  /** The stem, and as many loops as take every member some steps further. */
  List<Event> unrolled(int steps) {
    List<Event> events = new ArrayList<>(stem);
    Map<Integer, Integer> commits = new HashMap<>();
    loop.forEach(
        event -> event.committers().stream().forEach(m -> commits.merge(m, 1, Integer::sum)));
    int perLoop = commits.values().stream().min(Integer::compare).orElse(steps);
    for (int done = 0; done < steps; done += perLoop) {
      events.addAll(loop);
    }
    return events;
  }
}
