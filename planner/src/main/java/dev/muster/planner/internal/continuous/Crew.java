package dev.muster.planner.internal.continuous;

import dev.muster.scenario.Scenario;
import dev.muster.world.ContinuousWorld;
import dev.muster.world.Extent;
import java.util.List;
import java.util.stream.IntStream;

/** The robots of a continuous scenario, and the spread that their plan must survive. */
record Crew(Scenario scenario, int tau) {
  /** Stands in for "strictly": how far robots keep from what they must not touch. */
  static final double CLEARANCE = 1e-3;

  int size() {
    return scenario.robots().size();
  }

  ContinuousWorld world(int robot) {
    return (ContinuousWorld) scenario.robots().get(robot).world();
  }

  List<ContinuousWorld> worlds() {
    return IntStream.range(0, size()).mapToObj(this::world).distinct().toList();
  }

  double[] start(int robot) {
    return ContinuousWorld.stateOf(scenario.robots().get(robot).start());
  }

  /** All that any robot can reach along x (axis 0) or y (axis 1). */
  Extent floor(int axis) {
    return worlds().stream()
        .map(world -> world.dynamics().stateBounds().get(axis))
        .reduce((a, b) -> new Extent(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
        .orElseThrow();
  }

  double longerSide() {
    return Math.max(floor(0).width(), floor(1).width());
  }

  /** The least distance between centres at which no two robots collide. */
  double spacing() {
    return scenario.avoidsCollisions()
        ? worlds().stream().mapToDouble(ContinuousWorld::robotSize).max().orElseThrow()
            + 2 * CLEARANCE
        : 0;
  }

  /** No less than the slowest robot's longest step in its slowest direction; maybe not positive. */
  double topSpeed() {
    double speed = Double.POSITIVE_INFINITY;
    for (ContinuousWorld world : worlds()) {
      for (int axis = 0; axis < 2; axis++) {
        Extent change = Reach.change(world.dynamics(), axis);
        speed = Math.min(speed, Math.min(change.high(), -change.low()));
      }
    }
    return speed;
  }
}
