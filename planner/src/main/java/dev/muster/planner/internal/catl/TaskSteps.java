package dev.muster.planner.internal.catl;

import dev.muster.unstable.timed.LogicGate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Marks the steps at which robots do a task, so that a late robot does not cut it short. */
final class TaskSteps {
  private record Place(String vertex, int tick) {}

  private TaskSteps() {}

  /** The gates are those that the itineraries meet, with the margin. */
  static void mark(FlowTeam team, List<Itinerary> itineraries, List<Integer> gates, int margin) {
    int[] values = team.evaluate(itineraries);
    Map<Place, Set<Integer>> workers = new HashMap<>();
    Map<Place, Integer> spare = new HashMap<>();
    for (int gate : new Goal(team, gates, margin).witness(values)) {
      if (team.circuit().gates().get(gate) instanceof LogicGate.Check check && check.reached()) {
        for (int robot = 0; robot < itineraries.size(); robot++) {
          Optional<String> vertex = itineraries.get(robot).vertexAt(check.tick());
          if (team.counts(robot, check.headcount(), check.tick(), vertex)
              && !team.counts(robot, check.headcount(), check.tick(), Optional.empty())) {
            Place place = new Place(vertex.orElseThrow(), check.tick());
            workers.computeIfAbsent(place, key -> new HashSet<>()).add(robot);
            spare.merge(place, values[gate], Math::min);
          }
        }
      }
    }
    spare.forEach(
        (place, robots) -> {
          Set<Integer> there = Objects.requireNonNull(workers.get(place));
          int needed = Math.max(1, there.size() - robots);
          there.forEach(robot -> itineraries.get(robot).markTask(place.tick(), needed));
        });
  }
}
