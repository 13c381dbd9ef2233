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

/** The team as the flow model sees it: squads, their outsets, and the range of each headcount. */
final class Fleet {
  private record Pace(Graph graph, double allowance) {}

  private final Scenario scenario;
  private final TimedCircuit circuit;
  private final List<Outset> outsets;
  private final List<Squad> squads;

  /** By headcount and tick: its value if every robot that is free to move were on an edge. */
  private final int[][] baseline;

  private final int[][] least;
  private final int[][] most;

  Fleet(Scenario scenario, TimedCircuit circuit, List<Outset> outsets, boolean worstCase) {
    this.scenario = scenario;
    this.circuit = circuit;
    this.outsets = outsets;
    this.squads = formSquads(worstCase);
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

  List<Squad> squads() {
    return squads;
  }

  List<Outset> outsets() {
    return outsets;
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
    return new Itinerary(scenario.robots().get(robot), outsets.get(robot), scenario.tick());
  }

  /** The robustness of each gate when the robots follow these itineraries. */
  int[] evaluate(List<Itinerary> itineraries) {
    return circuit.evaluate(
        (headcount, tick) ->
            (int)
                IntStream.range(0, outsets.size())
                    .filter(
                        robot ->
                            counts(robot, headcount, tick, itineraries.get(robot).vertexAt(tick)))
                    .count());
  }

  private boolean counts(int robot, int headcount, int tick, Optional<String> vertex) {
    return tick < outsets.get(robot).lostAt().orElse(Integer.MAX_VALUE)
        && circuit.headcounts().get(headcount).includes(scenario.robots().get(robot), vertex);
  }

  private List<Squad> formSquads(boolean worstCase) {
    List<Group> groups = circuit.headcounts().stream().map(Headcount::group).distinct().toList();
    List<Robot> robots = scenario.robots();
    Function<Robot, Pace> paceOf =
        robot -> new Pace(robot.graph(), worstCase ? robot.deviation().high() : 1);
    IntFunction<?> traits =
        robot -> outsets.get(robot).isLost() ? "lost" : paceOf.apply(robots.get(robot));
    Map<Pace, Roads> roads = new HashMap<>();
    List<Squad> formed = new ArrayList<>();
    for (RobotClass alike : RobotClass.of(robots, groups, traits)) {
      if (!outsets.get(alike.members().get(0)).isLost()) {
        Roads own =
            roads.computeIfAbsent(
                paceOf.apply(alike.first()),
                pace -> new Roads(pace.graph(), new Ticks(scenario.tick()), pace.allowance()));
        List<Squad.Effect> effects =
            circuit.headcounts().stream()
                .map(count -> Squad.Effect.of(alike.first(), count))
                .toList();
        formed.add(new Squad(own, alike.members(), effects));
      }
    }
    return formed;
  }

  private void fillBaseline(int headcount) {
    for (int robot = 0; robot < outsets.size(); robot++) {
      Outset outset = outsets.get(robot);
      for (int tick = 0; tick <= circuit.lastTick(); tick++) {
        Optional<String> shown = outset.isLost() ? Optional.of(outset.vertex()) : Optional.empty();
        if (counts(
            robot,
            headcount,
            tick,
            tick < outset.freeAt() ? outset.past().get(tick).vertex() : shown)) {
          baseline[headcount][tick]++;
        }
      }
    }
  }

  private void fillRange(int headcount) {
    least[headcount] = baseline[headcount].clone();
    most[headcount] = baseline[headcount].clone();
    for (Squad squad : squads) {
      Squad.Effect effect = squad.effects().get(headcount);
      int[] changed = effect.countsOnEdges() ? least[headcount] : most[headcount];
      for (int robot : squad.members()) {
        Outset outset = outsets.get(robot);
        int from = squad.roads().graph().indexOf(outset.vertex());
        int distance =
            effect.vertices().stream()
                .mapToInt(to -> squad.roads().distance(from, to))
                .min()
                .orElse(Roads.NEVER);
        for (int tick = outset.freeAt() + distance; tick < changed.length; tick++) {
          changed[tick] += effect.weight();
        }
      }
    }
  }
}
