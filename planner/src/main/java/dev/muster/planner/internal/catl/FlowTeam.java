package dev.muster.planner.internal.catl;

import dev.muster.formula.Group;
import dev.muster.planner.internal.model.RobotClass;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.timed.Headcount;
import dev.muster.unstable.timed.LogicGate;
import dev.muster.unstable.timed.Ticks;
import dev.muster.unstable.timed.TimedCircuit;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The team as the flow model sees it: classes, their histories, and the range of each headcount.
 */
final class FlowTeam {
  private record Pace(Graph graph, double allowance) {}

  private final Scenario scenario;
  private final TimedCircuit circuit;
  private final List<RobotHistory> histories;
  private final List<CapabilityClass> classes;

  /** By headcount and tick: its value if every robot that is free to move were on an edge. */
  private final int[][] baseline;

  private final int[][] least;
  private final int[][] most;

  FlowTeam(
      Scenario scenario, TimedCircuit circuit, List<RobotHistory> histories, boolean worstCase) {
    this.scenario = scenario;
    this.circuit = circuit;
    this.histories = histories;
    this.classes = formClasses(worstCase);
    int headcounts = circuit.headcounts().size();
    baseline = new int[headcounts][circuit.lastTick() + 1];
    least = new int[headcounts][];
    most = new int[headcounts][];
    for (int headcount = 0; headcount < headcounts; headcount++) {
      fillBaseline(headcount);
      fillRange(headcount);
    }
  }

  TimedCircuit circuit() {
    return circuit;
  }

  List<CapabilityClass> classes() {
    return classes;
  }

  List<RobotHistory> histories() {
    return histories;
  }

  int baseline(LogicGate.Check check) {
    return baseline[check.headcount()][check.tick()];
  }

  /** No plan brings the check's headcount below this. */
  int least(LogicGate.Check check) {
    return least[check.headcount()][check.tick()];
  }

  /** No plan brings the check's headcount above this. */
  int most(LogicGate.Check check) {
    return most[check.headcount()][check.tick()];
  }

  /** The robot's past, and nothing more. */
  Itinerary newItinerary(int robot) {
    return new Itinerary(scenario.robots().get(robot), histories.get(robot), scenario.tick());
  }

  /** The robustness of each gate when the robots follow these itineraries. */
  int[] evaluate(List<Itinerary> itineraries) {
    return circuit.evaluate(
        (headcount, tick) ->
            (int)
                IntStream.range(0, histories.size())
                    .filter(
                        robot ->
                            counts(robot, headcount, tick, itineraries.get(robot).vertexAt(tick)))
                    .count());
  }

  /** Whether a robot that shows this vertex at a tick, or none, adds to a headcount. */
  boolean counts(int robot, int headcount, int tick, Optional<String> vertex) {
    return tick < histories.get(robot).lostAt().orElse(Integer.MAX_VALUE)
        && circuit.headcounts().get(headcount).includes(scenario.robots().get(robot), vertex);
  }

  private List<CapabilityClass> formClasses(boolean worstCase) {
    List<Group> groups = circuit.headcounts().stream().map(Headcount::group).distinct().toList();
    List<Robot> robots = scenario.robots();
    Function<Robot, Pace> paceOf =
        robot -> new Pace(robot.graph(), worstCase ? robot.deviation().high() : 1);
    IntFunction<?> traits =
        robot -> histories.get(robot).isLost() ? "lost" : paceOf.apply(robots.get(robot));
    Map<Pace, TickGraph> roads = new HashMap<>();
    List<CapabilityClass> formed = new ArrayList<>();
    for (RobotClass alike : RobotClass.of(robots, groups, traits)) {
      if (!histories.get(alike.members().get(0)).isLost()) {
        TickGraph own =
            roads.computeIfAbsent(
                paceOf.apply(alike.first()),
                pace -> new TickGraph(pace.graph(), new Ticks(scenario.tick()), pace.allowance()));
        List<CapabilityClass.Effect> effects =
            circuit.headcounts().stream()
                .map(count -> CapabilityClass.Effect.of(alike.first(), count))
                .toList();
        formed.add(new CapabilityClass(own, alike.members(), effects));
      }
    }
    return formed;
  }

  private void fillBaseline(int headcount) {
    for (int robot = 0; robot < histories.size(); robot++) {
      RobotHistory history = histories.get(robot);
      for (int tick = 0; tick <= circuit.lastTick(); tick++) {
        Optional<String> shown =
            history.isLost() ? Optional.of(history.vertex()) : Optional.empty();
        if (counts(
            robot,
            headcount,
            tick,
            tick < history.freeAt() ? history.past().get(tick).vertex() : shown)) {
          baseline[headcount][tick]++;
        }
      }
    }
  }

  private void fillRange(int headcount) {
    least[headcount] = baseline[headcount].clone();
    most[headcount] = baseline[headcount].clone();
    for (CapabilityClass robotClass : classes) {
      CapabilityClass.Effect effect = robotClass.effects().get(headcount);
      int[] changed = effect.countsOnEdges() ? least[headcount] : most[headcount];
      for (int robot : robotClass.members()) {
        RobotHistory history = histories.get(robot);
        int from = robotClass.roads().graph().indexOf(history.vertex());
        int distance =
            effect.vertices().stream()
                .mapToInt(to -> robotClass.roads().distance(from, to))
                .min()
                .orElse(TickGraph.NEVER);
        for (int tick = history.freeAt() + distance; tick < changed.length; tick++) {
          changed[tick] += effect.weight();
        }
      }
    }
  }
}
