package dev.muster.planner.internal.continuous;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Point;
import dev.muster.world.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** A scenario on graphs that stands in for a continuous one. It knows shapes, not dynamics. */
final class Lattice {
  private static final int LONGEST_CYCLE = 2_000;

  private final ContinuousTeam team;
  private final double[] xs;
  private final double[] ys;
  private final List<Robot> robots = new ArrayList<>();

  private Lattice(ContinuousTeam team, double pitch) {
    this.team = team;
    this.xs = new LatticeLines(team, 0).at(pitch);
    this.ys = new LatticeLines(team, 1).at(pitch);
  }

  /** Nothing if some robot finds no vertex to begin at. */
  static Optional<Lattice> of(ContinuousTeam team, double pitch) {
    Lattice lattice = new Lattice(team, pitch);
    Map<ContinuousWorld, Graph> graphs = new HashMap<>();
    for (int robot = 0; robot < team.size(); robot++) {
      if (!lattice.place(robot, graphs.computeIfAbsent(team.world(robot), lattice::graph))) {
        return Optional.empty();
      }
    }
    return Optional.of(lattice);
  }

  Scenario scenario() {
    return team.scenario().toBuilder().robots(robots).build();
  }

  /** The steps that a reference path takes to get from the starts onto the lattice: 0 or 1. */
  int leadIn() {
    return IntStream.range(0, team.size())
            .allMatch(
                robot ->
                    Arrays.equals(
                        team.start(robot), atRest(team.world(robot), robots.get(robot).start())))
        ? 0
        : 1;
  }

  /**
   * A plan for {@link #scenario} as a reference path, unless its cycles have no short common
   * multiple.
   */
  Optional<ReferencePaths> reference(Plan plan) {
    int cycle = 1;
    for (Route route : plan.routes()) {
      cycle = ArithmeticUtils.lcm(cycle, route.steps().size() - plan.prefix());
      if (cycle > LONGEST_CYCLE) {
        return Optional.empty();
      }
    }
    int leadIn = leadIn();
    Lasso lasso = new Lasso(leadIn + plan.prefix(), leadIn + plan.prefix() + cycle);
    double[][][] states = new double[team.size()][lasso.length()][];
    for (int robot = 0; robot < team.size(); robot++) {
      states[robot][0] = team.start(robot);
      for (int step = 1; step < lasso.length(); step++) {
        states[robot][step] =
            atRest(team.world(robot), plan.stepAt(robot, step - leadIn).vertex().orElseThrow());
      }
    }
    return Optional.of(new ReferencePaths(lasso, states));
  }

  private Graph graph(ContinuousWorld world) {
    ObstacleSides obstacles = new ObstacleSides(world);
    List<Vertex> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    int[] indices = new int[xs.length * ys.length];
    Arrays.fill(indices, -1);
    for (int cell = 0; cell < indices.length; cell++) {
      Point at = point(cell);
      if (!world.width().contains(at.x())
          || !world.height().contains(at.y())
          || !obstacles.allow(at, at)) {
        continue;
      }
      indices[cell] = vertices.size();
      String name = ContinuousWorld.nameOf(at.x(), at.y());
      vertices.add(
          new Vertex(
              name, world.labelsAt(ContinuousWorld.nameOf(atRest(world, name))), Optional.of(at)));
      for (int neighbour : new int[] {cell % xs.length == 0 ? -1 : cell - 1, cell - xs.length}) {
        if (neighbour >= 0 && indices[neighbour] >= 0 && obstacles.allow(at, point(neighbour))) {
          edges.add(new Edge(indices[cell], indices[neighbour], 1));
          edges.add(new Edge(indices[neighbour], indices[cell], 1));
        }
      }
    }
    return new Graph(vertices, edges, true);
  }

  /** Gives a robot the nearest vacant vertex in sight, if possible one with its start's labels. */
  private boolean place(int index, Graph graph) {
    Robot robot = team.scenario().robots().get(index);
    Point start = ContinuousWorld.positionOf(robot.start());
    Set<String> labels = robot.world().labelsAt(robot.start());
    Set<String> taken = new HashSet<>();
    if (team.scenario().avoidsCollisions()) {
      robots.forEach(other -> taken.add(other.start()));
    }
    ContinuousWorld world = team.world(index);
    Optional<Vertex> nearest =
        graph.vertices().stream()
            .filter(vertex -> !taken.contains(vertex.name()))
            .filter(vertex -> world.isClear(world.sweep(robot.start(), vertex.name())))
            .min(
                Comparator.comparingDouble(
                    vertex ->
                        distance(start, vertex.position().orElseThrow())
                            * (vertex.labels().equals(labels) ? 1 : 2)));
    // No radius: the lattice's pitch and the refinement keep the bodies apart.
    nearest.ifPresent(
        vertex ->
            robots.add(
                new Robot(robot.name(), graph, vertex.name(), robot.groups(), robot.deviation())));
    return nearest.isPresent();
  }

  private Point point(int cell) {
    return new Point(xs[cell % xs.length], ys[cell / xs.length]);
  }

  private static double distance(Point from, Point to) {
    return Math.hypot(to.x() - from.x(), to.y() - from.y());
  }

  private static double[] atRest(ContinuousWorld world, String vertex) {
    return Arrays.copyOf(ContinuousWorld.stateOf(vertex), world.dynamics().states());
  }
}
