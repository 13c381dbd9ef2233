package dev.muster.testkit;

import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Observation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Seeded tiny scenarios for the optimal-run planner: one-way roads that take one to three units.
 */
public final class RandomPatrols {
  private static final List<Deviation> DEVIATIONS =
      List.of(new Deviation(0.95, 1.05), new Deviation(0.7, 1.2), new Deviation(0.4, 2));

  private RandomPatrols() {}

  /** Two or more robots, which share one world half of the time. */
  public static Scenario next(Random random, int size) {
    Scenario names = RandomTeams.scenario(size, 4);
    List<Vertex> places = names.robots().get(0).graph().vertices();
    boolean alike = random.nextBoolean();
    boolean avoidsCollisions = random.nextInt(3) == 0;
    Graph world = roads(places, random);
    Deviation deviation = DEVIATIONS.get(random.nextInt(DEVIATIONS.size()));
    List<Robot> robots = new ArrayList<>();
    for (Robot robot : names.robots()) {
      String start = avoidsCollisions || random.nextBoolean() ? robot.start() : "v0";
      robots.add(new Robot(robot.name(), world, start, robot.groups(), deviation));
      if (!alike) {
        world = roads(places, random);
        deviation = DEVIATIONS.get(random.nextInt(DEVIATIONS.size()));
      }
    }
    RandomFormulas formulas = RandomTeams.formulas(names, random).withoutTemporalInner();
    Formula task =
        random.nextBoolean() ? formulas.count() : names.parse(random.nextBoolean() ? "a" : "a & b");
    Formula mission = formulas.outer(3);
    return RandomTeams.withMission(
            names, random.nextBoolean() ? mission : Operator.ALWAYS.of(mission))
        .toBuilder()
        .robots(robots)
        .avoidsCollisions(avoidsCollisions)
        .observation(random.nextInt(4) == 0 ? Observation.STATE : Observation.EVENT)
        .planner(new PlannerSettings("optimal-run", Map.of("optimize", task)))
        .build();
  }

  /** Shortens the times by speeds, and sets the resolution that rounds them up again. */
  public static Scenario withUnevenTimes(Scenario whole, Random random) {
    double shared = random.nextDouble(1.01, 1.49);
    boolean alike = random.nextBoolean();
    List<Robot> robots =
        whole.robots().stream()
            .map(
                robot ->
                    robot.withWorld(
                        robot.graph().atSpeed(alike ? shared : random.nextDouble(1.01, 1.49))))
            .toList();
    Map<String, Object> options = new HashMap<>(whole.planner().values());
    options.put("resolution", 1.0);
    return whole.toBuilder()
        .robots(robots)
        .planner(new PlannerSettings("optimal-run", options))
        .build();
  }

  private static Graph roads(List<Vertex> places, Random random) {
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < places.size(); from++) {
      int next = (from + 1) % places.size();
      int other = random.nextInt(places.size());
      edges.add(new Edge(from, next, 1 + random.nextInt(2)));
      if (other != next) {
        edges.add(new Edge(from, other, other == from ? 1 : 1 + random.nextInt(3)));
      }
    }
    return new Graph(places, edges, false);
  }
}
