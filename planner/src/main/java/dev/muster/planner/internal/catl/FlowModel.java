package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.planning.Deadline;
import dev.muster.unstable.timed.LogicGate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The integer program for one goal: a flow for each squad, and the mission's gates on top. */
record FlowModel(Model model, Fleet fleet, List<Flow> flows) {
  FlowModel(Fleet fleet, Goal goal, Crowding crowding, Deadline deadline) {
    this(new Model(), fleet, new ArrayList<>());
    model.relyOnRelaxation();
    List<LogicGate.Check> checks = goal.openChecks();
    for (Squad squad : fleet.squads()) {
      Optional<Errands> errands =
          crowding.isLimited() ? Optional.empty() : Errands.of(squad, checks);
      flows.add(new Flow(model, squad, network(squad, errands, deadline)));
    }
    crowding.restrict(model, flows, fleet);
    new GateEncoder(model, fleet, goal, flows).encode(deadline);
  }

  /** Asks for the least travel, which must be less than so many ticks. */
  void minimizeTravelBelow(int ticks) {
    Linear travel = new Linear();
    flows.forEach(flow -> travel.plus(1, flow.travel()));
    model.atMost(ticks - 1, travel);
    model.minimize(travel);
  }

  List<Itinerary> itineraries(Solution solution) {
    List<Itinerary> itineraries =
        IntStream.range(0, fleet.outsets().size()).mapToObj(fleet::newItinerary).toList();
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
}
