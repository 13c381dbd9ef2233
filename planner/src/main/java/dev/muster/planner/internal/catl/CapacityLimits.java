package dev.muster.planner.internal.catl;

import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.planner.internal.solver.Linear;
import dev.muster.planner.internal.solver.Model;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Scenario;
import dev.muster.world.Edge;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Limits on robots that are in one place at once.
 *
 * @param oneWay whether robots may not meet head-on along an edge
 */
record CapacityLimits(Optional<Integer> vertexLimit, Optional<Integer> edgeLimit, boolean oneWay) {
  private record Place(String vertex, int tick) {}

  /** One direction of a road, during the tick that starts at this one. */
  private record Lane(String from, String to, int tick) {
    Lane opposite() {
      return new Lane(to, from, tick);
    }
  }

  static CapacityLimits of(Scenario scenario, PlannerSettings settings) {
    boolean avoids = scenario.avoidsCollisions();
    return new CapacityLimits(
        avoids ? Optional.of(1) : settings.find(CatlOptions.VERTEX_LIMIT),
        settings.find(CatlOptions.EDGE_LIMIT),
        avoids);
  }

  boolean isLimited() {
    return vertexLimit.isPresent() || edgeLimit.isPresent();
  }

  /** The flows must be on networks with {@linkplain FlowNetwork#everyMove every move}. */
  void restrict(Model model, List<CapabilityFlow> flows, FlowTeam team) {
    vertexLimit.ifPresent(
        limit -> places(flows, team).values().forEach(robots -> model.atMost(limit, robots)));
    if (edgeLimit.isEmpty() && !oneWay) {
      return;
    }
    Map<Lane, Linear> lanes = lanes(flows, team);
    lanes.forEach(
        (lane, robots) -> {
          Linear oncoming = lanes.get(lane.opposite());
          if (oncoming == null) {
            edgeLimit.ifPresent(limit -> model.atMost(limit, robots));
          } else if (lane.from().compareTo(lane.to()) < 0) {
            edgeLimit.ifPresent(
                limit -> model.atMost(limit, new Linear().plus(1, robots).plus(1, oncoming)));
            if (oneWay) {
              int forwards = model.bool();
              model.atMostIf(-forwards, 0, robots);
              model.atMostIf(forwards, 0, oncoming);
            }
          }
        });
  }

  private static Map<Place, Linear> places(List<CapabilityFlow> flows, FlowTeam team) {
    Map<Place, Linear> places = new LinkedHashMap<>();
    Function<Place, Linear> robotsAt = place -> places.computeIfAbsent(place, key -> new Linear());
    for (CapabilityFlow flow : flows) {
      TickGraph roads = flow.robotClass().roads();
      flow.forEachOccupancy(
          (node, robots) ->
              robotsAt.apply(new Place(roads.name(node.vertex()), node.tick())).plus(1, robots));
      for (int robot : flow.robotClass().members()) {
        List<Step> past = team.histories().get(robot).past();
        for (int tick = 0; tick < past.size(); tick++) {
          if (past.get(tick).position() instanceof Position.At at) {
            robotsAt.apply(new Place(at.vertex(), tick)).plus(1);
          }
        }
      }
    }
    return places;
  }

  private static Map<Lane, Linear> lanes(List<CapabilityFlow> flows, FlowTeam team) {
    Map<Lane, Linear> lanes = new LinkedHashMap<>();
    Function<Lane, Linear> robotsIn = lane -> lanes.computeIfAbsent(lane, key -> new Linear());
    for (CapabilityFlow flow : flows) {
      TickGraph roads = flow.robotClass().roads();
      for (CapabilityFlow.Passage passage : flow.passages()) {
        for (Edge edge : passage.arc().way()) {
          for (int tick = passage.from().tick(); tick < passage.arc().arrival(); tick++) {
            robotsIn
                .apply(new Lane(roads.name(edge.from()), roads.name(edge.to()), tick))
                .plus(1, passage.robots());
          }
        }
      }
      for (int robot : flow.robotClass().members()) {
        List<Step> past = team.histories().get(robot).past();
        for (int tick = 0; tick < past.size(); tick++) {
          if (past.get(tick).position() instanceof Position.Between edge) {
            robotsIn.apply(new Lane(edge.from(), edge.to(), tick)).plus(1);
          }
        }
      }
    }
    return lanes;
  }
}
