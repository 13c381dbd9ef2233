package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Rows that add nothing in whole numbers, but bring the travel of the linear relaxation close to
 * the least, so that it can be proven. They are not worth their size where any plan will do.
 */
final class TravelCuts {
  /** For one choice among the times of a task, and each end of its interval. */
  private static final int MOST_WINDOWS = 50;

  private final Model model;
  private final Goal goal;
  private final List<CapabilityFlow> flows;
  private final Visits earliest;
  private final Visits latest;

  /** By headcount: numbers of robots that the flows must bring there, each at some tick. */
  private final Map<Integer, List<Linear>> robotsNeeded = new LinkedHashMap<>();

  TravelCuts(Model model, FlowTeam team, Goal goal, List<CapabilityFlow> flows) {
    this.model = model;
    this.goal = goal;
    this.flows = flows;
    this.earliest = new Visits(team, goal, false);
    this.latest = new Visits(team, goal, true);
  }

  /** Given for some or-gates a literal for each open input, of which at most one holds. */
  void add(Map<Integer, int[]> choices) {
    for (int root : goal.openRoots()) {
      earliest
          .impliedBy(root)
          .forEach((headcount, visit) -> need(headcount, new Linear().plus(visit.robots())));
    }
    choices.forEach(
        (gate, literals) -> {
          noteAlternatives(gate, literals);
          // The chain of an until has two inputs at each tick, and would get rows for each.
          if (literals.length > 2) {
            requireWholeStays(gate, literals);
          }
        });
    new Connectivity(model, flows).require(robotsNeeded);
  }

  /** Where the choices lead to different places, each place needs robots only if it is chosen. */
  private void noteAlternatives(int gate, int[] literals) {
    List<Integer> inputs = goal.openInputs(gate);
    Map<Integer, Linear> needed = new TreeMap<>();
    for (int choice = 0; choice < literals.length; choice++) {
      int chosen = literals[choice];
      earliest
          .impliedBy(inputs.get(choice))
          .forEach(
              (headcount, visit) ->
                  needed
                      .computeIfAbsent(headcount, key -> new Linear())
                      .plusIf(chosen, visit.robots()));
    }
    needed.keySet().removeAll(earliest.impliedBy(gate).keySet());
    needed.forEach(this::need);
  }

  private void need(int headcount, Linear robots) {
    robotsNeeded.computeIfAbsent(headcount, key -> new ArrayList<>()).add(robots);
  }

  /**
   * The relaxation can do a task with half a robot that stays twice as long, while the other half
   * hurries on. But by any tick as many robots must have come as the tasks begun by then need, and
   * as many must be there afterwards as the tasks need that have not ended.
   */
  private void requireWholeStays(int gate, int[] literals) {
    List<Integer> inputs = goal.openInputs(gate);
    for (Visits visits : List.of(earliest, latest)) {
      visits
          .impliedBy(gate)
          .forEach(
              (headcount, whole) -> {
                int stride = 1 + (whole.last() - whole.first()) / MOST_WINDOWS;
                for (int tick = whole.first(); tick <= whole.last(); tick += stride) {
                  int first = visits.equals(earliest) ? whole.first() : tick;
                  int last = visits.equals(earliest) ? tick : whole.last();
                  Linear spare = CapabilityFlow.supply(flows, headcount, first, last);
                  for (int choice = 0; choice < literals.length; choice++) {
                    Visits.Visit visit = visits.impliedBy(inputs.get(choice)).get(headcount);
                    if (visit != null && first <= visit.first() && visit.last() <= last) {
                      spare.plusIf(literals[choice], -visit.robots());
                    }
                  }
                  model.atLeast(0, spare);
                }
              });
    }
  }
}
