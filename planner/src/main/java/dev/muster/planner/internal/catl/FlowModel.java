package dev.muster.planner.internal.catl;

import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.planner.internal.solver.Solution;
import dev.muster.planning.Deadline;
import dev.muster.unstable.timed.LogicGate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The integer program for one goal: a flow for each class, and the mission's gates on top. */
final class FlowModel {
  private final Model model = new Model();
  private final FlowTeam team;
  private final Goal goal;
  private final Deadline deadline;
  private final List<CapabilityFlow> flows = new ArrayList<>();
  private final GateEncoder gates;

  /** Only the flows. One of the methods below must say what is asked of them. */
  FlowModel(FlowTeam team, Goal goal, CapacityLimits capacities, Deadline deadline) {
    this.team = team;
    this.goal = goal;
    this.deadline = deadline;
    model.relyOnRelaxation();
    List<LogicGate.Check> checks = goal.openChecks();
    for (CapabilityClass robotClass : team.classes()) {
      Optional<TaskSites> sites =
          capacities.isLimited() ? Optional.empty() : TaskSites.of(robotClass, checks);
      flows.add(new CapabilityFlow(model, robotClass, network(robotClass, sites)));
    }
    capacities.restrict(model, flows, team);
    gates = new GateEncoder(model, team, goal, flows);
  }

  Model model() {
    return model;
  }

  void meetGoal() {
    gates.encode(root -> Model.TRUE, deadline);
  }

  /** Asks for the roots that are worth most, which must be more than this. */
  void saveMoreThan(int worthToBeat, Salvage salvage) {
    Map<Integer, Integer> literals = new HashMap<>();
    goal.openRoots().forEach(root -> literals.computeIfAbsent(root, key -> model.bool()));
    IntUnaryOperator literalOf =
        root -> literals.getOrDefault(root, goal.isCertain(root) ? Model.TRUE : Model.FALSE);
    gates.encode(literalOf, deadline);
    Linear worth = salvage.worth(model, literalOf);
    model.atLeast(worthToBeat + 1, worth);
    model.minimize(new Linear().plus(-1, worth));
  }

  /** Asks for the goal with its tasks early. The inputs of an or-gate are in the order of time. */
  void minimizeDelay() {
    meetGoal();
    Linear delay = new Linear();
    for (int[] choices : gates.exclusiveChoices().values()) {
      for (int choice = 1; choice < choices.length; choice++) {
        delay.plusIf(choices[choice], choice);
      }
    }
    model.minimize(delay);
  }

  /** Makes least travel easier to prove, once the goal has been asked for. */
  void addTravelCuts() {
    new TravelCuts(model, team, goal, flows).add(gates.exclusiveChoices());
  }

  /** Asks for the goal with the least travel, which must be less than so many ticks. */
  void minimizeTravelBelow(int ticks) {
    meetGoal();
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

  private FlowNetwork network(CapabilityClass robotClass, Optional<TaskSites> sites) {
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
