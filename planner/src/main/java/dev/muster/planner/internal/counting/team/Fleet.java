package dev.muster.planner.internal.counting.team;

import dev.muster.planner.internal.cltl.Loop;
import dev.muster.planner.internal.cltl.MissionCircuit;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A scenario's robots on their terrains, with the spread to survive. For one thread only. */
public final class Fleet {
  private final Scenario scenario;
  private final int tau;
  private final List<Terrain> terrains = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final Spacing spacing;

  public Fleet(Scenario scenario, int tau) {
    this(
        scenario,
        tau,
        places -> scenario.avoidsCollisions() ? new Spacing.Apart(tau) : new Spacing.None());
  }

  /** With a spacing that is made from the names of the places, in the order of their numbers. */
  public Fleet(Scenario scenario, int tau, Function<List<String>, Spacing> spacing) {
    this.scenario = scenario;
    this.tau = tau;
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Map<Graph, Terrain> known = new HashMap<>();
    for (Robot robot : scenario.robots()) {
      terrains.add(
          known.computeIfAbsent(
              robot.graph(),
              graph ->
                  new Terrain(
                      graph, name -> numbers.computeIfAbsent(name, added -> numbers.size()))));
    }
    places.addAll(numbers.keySet());
    this.spacing = spacing.apply(places);
  }

  public Scenario scenario() {
    return scenario;
  }

  public int tau() {
    return tau;
  }

  public Spacing spacing() {
    return spacing;
  }

  public int size() {
    return terrains.size();
  }

  public Terrain terrain(int robot) {
    return terrains.get(robot);
  }

  public int start(int robot) {
    return terrain(robot).graph().indexOf(scenario.robots().get(robot).start());
  }

  /** Vertices of the same name, in whichever worlds, are one place. */
  public int placeCount() {
    return places.size();
  }

  /** The pairs of a robot and a vertex of its world. */
  public long positionCount() {
    return terrains.stream().mapToLong(Terrain::size).sum();
  }

  public MissionCircuit mission(Loop loop) {
    return MissionCircuit.ofRobots(scenario, loop, tau);
  }
}
