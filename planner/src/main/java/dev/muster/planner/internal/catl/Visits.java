package dev.muster.planner.internal.catl;

import dev.muster.unstable.timed.LogicGate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What each gate implies of the form "so many robots come to this headcount within these ticks".
 *
 * <p>The linear relaxation can meet a task for ten robots with one robot that stays through ten
 * possible start times. Stating that ten must come adds nothing in whole numbers, but closes most
 * of that gap.
 */
final class Visits {
  /** At some tick from first to last, the flows supply at least so many robots. */
  record Visit(int robots, int first, int last) {
    Visit or(Visit other) {
      return new Visit(
          Math.min(robots, other.robots), Math.min(first, other.first), Math.max(last, other.last));
    }

    /** Only one is kept: that with more robots, or else the earlier or the later. */
    Visit and(Visit other, boolean latest) {
      boolean preferred = latest ? first >= other.first : last <= other.last;
      return robots > other.robots || (robots == other.robots && preferred) ? this : other;
    }
  }

  private final Map<Integer, Map<Integer, Visit>> byGate = new HashMap<>();

  private final boolean latest;

  /** Of several visits that a gate implies, it keeps the earliest or the latest. */
  Visits(FlowTeam team, Goal goal, boolean latest) {
    this.latest = latest;
    List<Integer> gates = goal.openGates();
    for (int index = gates.size() - 1; index >= 0; index--) {
      byGate.put(gates.get(index), derive(team, goal, gates.get(index)));
    }
  }

  /** By headcount. */
  Map<Integer, Visit> impliedBy(int gate) {
    return byGate.getOrDefault(gate, Map.of());
  }

  private Map<Integer, Visit> derive(FlowTeam team, Goal goal, int index) {
    LogicGate gate = team.circuit().gates().get(index);
    if (gate instanceof LogicGate.Check check) {
      int robots = check.minimum() + goal.margin() - team.baseline(check);
      return check.reached() && robots > 0
          ? Map.of(check.headcount(), new Visit(robots, check.tick(), check.tick()))
          : Map.of();
    }
    Map<Integer, Visit> visits = new TreeMap<>();
    List<Map<Integer, Visit>> inputs =
        goal.openInputs(index).stream().map(this::impliedBy).toList();
    for (Map<Integer, Visit> input : inputs) {
      input.forEach(
          (headcount, visit) ->
              visits.merge(
                  headcount,
                  visit,
                  gate instanceof LogicGate.All
                      ? (one, other) -> one.and(other, latest)
                      : Visit::or));
    }
    if (gate instanceof LogicGate.Any) {
      inputs.forEach(input -> visits.keySet().retainAll(input.keySet()));
    }
    return visits;
  }
}
