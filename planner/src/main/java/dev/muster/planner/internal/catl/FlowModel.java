package dev.muster.planner.internal.catl;

import dev.muster.internal.timed.Gate;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.planning.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The integer program for one goal: a flow for each squad, and the mission's gates on top. */
final class FlowModel {
  private final Model model = new Model();
  private final Fleet fleet;
  private final Goal goal;
  private final List<Flow> flows = new ArrayList<>();

  /**
   * For each gate, the literals that demand it. Negations are gone, so that direction is enough.
   */
  private final Map<Integer, Set<Integer>> demands = new HashMap<>();

  /** The literals of gates that some or-gate may choose. */
  private final Map<Integer, Integer> choices = new HashMap<>();

  FlowModel(Fleet fleet, Goal goal, Crowding crowding, Deadline deadline) {
    this.fleet = fleet;
    this.goal = goal;
    List<Gate.Check> checks = goal.openChecks();
    for (Squad squad : fleet.squads()) {
      Optional<Errands> errands =
          crowding.isLimited() ? Optional.empty() : Errands.of(squad, checks);
      flows.add(new Flow(model, squad, network(squad, errands, deadline)));
    }
    crowding.restrict(model, flows, fleet);
    goal.openRoots().forEach(root -> demand(root, Model.TRUE));
    for (int gate : goal.openGates()) {
      deadline.check();
      encode(gate);
    }
  }

  Model model() {
    return model;
  }

  /** Asks for the least travel, which must be less than so many ticks. */
  void minimizeTravelBelow(int ticks) {
    Linear travel = new Linear();
    flows.forEach(flow -> travel.plus(1, flow.travel()));
    model.atMost(ticks - 1, travel);
    model.minimize(travel);
  }

  List<Itinerary> itineraries(Solution solution) {
    List<Itinerary> itineraries = fleet.newItineraries();
    flows.forEach(flow -> flow.assign(solution, itineraries));
    return itineraries;
  }

  private Network network(Squad squad, Optional<Errands> errands, Deadline deadline) {
    int lastTick = fleet.circuit().lastTick();
    List<Network.Node> starts =
        squad.members().stream()
            .map(fleet.outsets()::get)
            .map(
                outset ->
                    new Network.Node(
                        squad.roads().graph().indexOf(outset.vertex()),
                        Math.min(outset.freeAt(), lastTick + 1)))
            .toList();
    return Network.explore(
        starts,
        errands.isPresent()
            ? errands.get()::arcsFrom
            : node -> Network.everyMove(squad.roads(), lastTick, node),
        deadline);
  }

  private void encode(int index) {
    int demanded = literal(index);
    Gate gate = fleet.circuit().gates().get(index);
    List<Integer> inputs = goal.openInputs(index);
    if (gate instanceof Gate.Check check) {
      compare(check, demanded);
    } else if (gate instanceof Gate.All || inputs.size() == 1) {
      inputs.forEach(input -> demand(input, demanded));
    } else {
      model.clauseIf(
          demanded,
          inputs.stream()
              .mapToInt(input -> choices.computeIfAbsent(input, key -> model.bool()))
              .toArray());
    }
  }

  private void demand(int gate, int literal) {
    demands.computeIfAbsent(gate, key -> new LinkedHashSet<>()).add(literal);
  }

  /** A literal that holds wherever the gate is demanded or chosen. */
  private int literal(int gate) {
    Set<Integer> demanding = demands.getOrDefault(gate, Set.of());
    Integer choice = choices.get(gate);
    if (choice == null && (demanding.size() == 1 || demanding.contains(Model.TRUE))) {
      return demanding.size() == 1 ? demanding.iterator().next() : Model.TRUE;
    }
    int literal = choice == null ? model.bool() : choice;
    demanding.forEach(reader -> model.clauseIf(reader, literal));
    return literal;
  }

  /**
   * The row is scaled to the range that the headcount can have, which keeps its relaxation tight.
   */
  private void compare(Gate.Check check, int demanded) {
    Linear count = new Linear().plus(fleet.baseline(check));
    for (Flow flow : flows) {
      Squad.Effect effect = flow.squad().effects().get(check.headcount());
      effect
          .vertices()
          .forEach(
              vertex ->
                  count.plus(effect.weight(), flow.at(new Network.Node(vertex, check.tick()))));
    }
    if (check.reached()) {
      int least = fleet.least(check);
      model.atLeast(least, count.plusIf(demanded, least - (check.minimum() + goal.margin())));
    } else {
      int most = fleet.most(check);
      model.atMost(most, count.plusIf(demanded, most - (check.minimum() - 1)));
    }
  }
}
