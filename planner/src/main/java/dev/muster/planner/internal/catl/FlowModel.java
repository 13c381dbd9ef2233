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

/** The integer program for one goal: a flow for each class, and the mission's gates on top. */
record FlowModel(Model model, FlowTeam team, List<CapabilityFlow> flows) {
  FlowModel(FlowTeam team, Goal goal, CapacityLimits capacities, Deadline deadline) {
    this(new Model(), team, new ArrayList<>());
    model.relyOnRelaxation();
    List<LogicGate.Check> checks = goal.openChecks();
    for (CapabilityClass robotClass : team.classes()) {
      Optional<TaskSites> sites =
          capacities.isLimited() ? Optional.empty() : TaskSites.of(robotClass, checks);
      flows.add(new CapabilityFlow(model, robotClass, network(robotClass, sites, deadline)));
    }
    capacities.restrict(model, flows, team);
    new GateEncoder(model, team, goal, flows).encode(deadline);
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
        IntStream.range(0, team.histories().size()).mapToObj(team::newItinerary).toList();
    flows.forEach(flow -> flow.assign(solution, itineraries));
    return itineraries;
  }

  private FlowNetwork network(
      CapabilityClass robotClass, Optional<TaskSites> sites, Deadline deadline) {
    int lastTick = team.circuit().lastTick();
    List<FlowNetwork.Node> starts =
        robotClass.members().stream()
            .map(team.histories()::get)
            .map(
                history ->
                    new FlowNetwork.Node(
                        robotClass.roads().graph().indexOf(history.vertex()),
                        Math.min(history.freeAt(), lastTick + 1)))
            .toList();
    return FlowNetwork.explore(
        starts,
        sites.isPresent()
            ? sites.get()::arcsFrom
            : node -> FlowNetwork.everyMove(robotClass.roads(), lastTick, node),
        deadline);
  }
}
